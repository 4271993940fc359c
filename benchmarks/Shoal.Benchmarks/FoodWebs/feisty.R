# Times the FEISTY package's all-Fortran path on a table of columns.
# Arguments: the R library that holds the package, the table, and a file for the results.
arguments <- commandArgs(trailingOnly = TRUE)
suppressMessages(library(FEISTY, lib.loc = arguments[1]))
columns <- read.csv(arguments[2])

# Fortran makes its own parameters from these few fields, so the slow set-up in R is done only for the two starts.
templates <- list(shelf = setupVertical2(dfbot = 1, depth = 100), open = setupVertical2(dfbot = 1, depth = 1000))

run <- function(row) {
  p <- templates[[if (row$depth <= 250) "shelf" else "open"]]
  p[c("szprod", "lzprod", "dfbot", "bottom", "photic", "Tp", "Tb")] <-
    row[c("szprod", "lzprod", "dfbot", "depth", "photic", "Tp", "Tb")]
  p$Tm <- if (is.na(row$Tm)) row$Tb else row$Tm
  time <- system.time(result <- simulateFEISTY(p, tEnd = 500, bCust = FALSE), gcFirst = FALSE)
  c(sum(time[1:2]), colMeans(result$totBiomass[301:501, ]))
}

results <- t(sapply(seq_len(nrow(columns)), function(i) run(columns[i, ])))
write.table(results, arguments[3], row.names = FALSE, col.names = FALSE)
