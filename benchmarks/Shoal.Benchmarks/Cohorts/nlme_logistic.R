# The logistic mixed model with correlated fish effects, by nlme with its default controls.
# Usage: Rscript nlme_logistic.R TRIAL.csv. Prints the fixed effects in grams, then their standard errors.
suppressMessages(library(nlme))
trial <- read.csv(commandArgs(TRUE)[1])
trial$treatment <- factor(trial$treatment, c("60S", "80S", "100S"))
trial$id <- factor(trial$id)

# Johne et al. scale the masses, and start from these values.
scale <- 1500
trial$mass <- trial$mass_g / scale
fit <- suppressWarnings(nlme(
  mass ~ wmax / (1 + (wmax - w0) / w0 * exp(-K * day)),
  data = trial, fixed = wmax + K + w0 ~ treatment, random = wmax + K + w0 ~ 1 | id,
  start = c(c(750, 150, 300) / scale, 0.01, 0, 0, 30 / scale, 0, 0), method = "ML"))

units <- rep(c(scale, 1, scale), each = 3)
cat(sprintf("%.10g", c(fixef(fit) * units, sqrt(diag(vcov(fit))) * units)))
