# A random-intercept model of a trial repeated many times, each copy with fish of its own.
# Usage: Rscript lmer_intercept.R TRIAL.csv COPIES. Prints the CPU seconds of the fit alone, then its log-likelihood.
suppressMessages(library(lme4))
arguments <- commandArgs(TRUE)
one <- read.csv(arguments[1])
copies <- as.integer(arguments[2])
trial <- data.frame(
  id = factor(paste(rep(seq_len(copies), each = nrow(one)), one$id)),
  treatment = factor(one$treatment, c("60S", "80S", "100S")),
  t100 = one$day / 100,
  mass_g = one$mass_g)

spent <- system.time(fit <- lmer(log(mass_g) ~ t100 * treatment + (1 | id), trial))
cat(sprintf("%.6f", c(spent[["user.self"]] + spent[["sys.self"]], logLik(fit))))
