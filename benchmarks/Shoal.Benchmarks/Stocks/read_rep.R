# Prints the CPU seconds that FLR4MFCL takes to read a report, without starting R or loading the package,
# and the mean biomass in tonnes from the numbers and weights that it has read.
arguments <- commandArgs(trailingOnly = TRUE)
.libPaths(c(arguments[1], .libPaths()))
suppressMessages(library(FLR4MFCL))
seconds <- numeric(3)
for (i in 1:3) {
  used <- system.time(report <- read.MFCLRep(arguments[2]))
  seconds[i] <- used[["user.self"]] + used[["sys.self"]]
}
numbers <- popN(report)@.Data
periods <- dim(numbers)[2] * dim(numbers)[4]
weights <- c(aperm(mean_waa(report)@.Data, c(4, 1, 2, 3, 5, 6)))
cat(median(seconds), format(sum(apply(numbers, 1, sum) * weights) / 1000 / periods, digits = 15), "\n")
