# t-tests and equivalence, from t.test. R has no effect sizes, so Cohen's d and Hedges' g are the
# textbook formulas: d subtracts the null value, and pools the variance in Welch's test too.
source("shared.R")
begin("t-tests")

small <- dataset("small", simulated(7, 11, 3))
large <- dataset("large", simulated(55, 10, 1))
after <- dataset("after", round(large + simulated(55, 0.3, 0.8), 1))
three <- dataset("three", c(9.5, 12.25, 14))

# The noncentralities at which t cuts off 5% in each tail, in standard deviations. The tail is an
# integral over the chi-square, as pt with a noncentrality keeps too few digits.
exact_d_interval <- function(test, d) {
  t <- test$statistic
  df <- test$parameter
  cdf <- function(delta) {
    integrate(function(s) pnorm(t * s - delta) * dchisq(df * s^2, df) * 2 * df * s, 0, 8, rel.tol = 1e-13)$value
  }
  sapply(c(0.95, 0.05), function(p) root(function(delta) cdf(delta) - p, -40, 40)) * d / t
}

# MOVER: the values of d at which a limit for (difference - d * SD) is 0, from Welch's interval for
# the difference and the modified large-sample interval for the pooled variance.
welch_d_interval <- function(test, groups, mu) {
  df <- lengths(groups) - 1
  parts <- df * sapply(groups, var) / sum(df)
  reach <- function(p) sqrt(sum((parts * (df / qchisq(p, df) - 1))^2))
  sd <- sqrt(sum(parts))
  sd_limits <- sqrt(sum(parts) + c(-reach(0.95), reach(0.05)))
  centre <- mean(test$conf.int) - mu
  margin <- diff(test$conf.int) / 2
  c(root(function(d) centre - d * sd - sqrt(margin^2 + (max(d * sd_limits) - d * sd)^2), -40, 40),
    root(function(d) centre - d * sd + sqrt(margin^2 + (min(d * sd_limits) - d * sd)^2), -40, 40))
}

t_rows <- function(test, groups, mu, pooled) {
  df <- sum(lengths(groups) - 1)
  variance <- sum(sapply(groups, function(g) sum((g - mean(g))^2))) / df
  estimate <- if (length(groups) == 2) -diff(test$estimate) else test$estimate
  d <- (estimate - mu) / sqrt(variance)
  d_interval <- if (length(groups) == 2 && !pooled) welch_d_interval(test, groups, mu) else exact_d_interval(test, d)
  rows(htest_rows(test), count = sum(lengths(groups)), estimate = estimate,
       standardError = test$stderr, "interval(0.9)" = test$conf.int,
       "interval(0.9).confidence" = 0.9, cohenD = d,
       "cohenDInterval(0.9)" = d_interval, "hedgesGInterval(0.9)" = d_interval,
       hedgesG = d * gamma(df / 2) / (sqrt(df / 2) * gamma((df - 1) / 2)),
       under("groups", if (pooled) group_mean_rows(groups, variance, df) else group_mean_rows(groups)))
}

variants <- list(
  list(name = "oneSample", data = "small", groups = list(small), mu = 10.5),
  list(name = "oneSample", data = "three", groups = list(three), mu = 0),
  list(name = "paired", data = "after, large", groups = list(after - large), mu = 0.1),
  list(name = "welch", data = "small, large", groups = list(small, large), mu = -0.5),
  list(name = "pooled", data = "large, small", groups = list(large, small), mu = 0.25))

run <- function(variant, side, mu) {
  t.test(variant$groups[[1]], if (length(variant$groups) == 2) variant$groups[[2]],
         alternative = side, mu = mu, var.equal = variant$name == "pooled", conf.level = 0.9)
}

# Schuirmann's two one-sided tests, of which the weaker decides.
equivalence_rows <- function(variant, lower, upper) {
  above <- run(variant, "greater", lower)
  below <- run(variant, "less", upper)
  rows(htest_rows(if (above$p.value > below$p.value) above else below),
       under("aboveLower", htest_rows(above)), under("belowUpper", htest_rows(below)),
       decimalLowerBound = lower, decimalUpperBound = upper,
       "interval(0.9)" = run(variant, "two.sided", 0)$conf.int)
}

for (v in variants) {
  start <- sprintf("TTest.%s().withNullValue(%s)", v$name, v$mu)
  case(sprintf("%s.test(%s)", start, v$data), decimalNullValue = v$mu,
       t_rows(run(v, "two.sided", v$mu), v$groups, v$mu, v$name == "pooled"))
  for (side in c("LESS", "GREATER")) {
    test <- run(v, sides[[side]], v$mu)
    case(sprintf("%s.withAlternative(%s).test(%s)", start, side, v$data),
         pValue = test$p.value, "interval(0.9)" = test$conf.int)
  }
  case(sprintf("%s.test(%s).equivalence(1.5)", start, v$data),
       equivalence_rows(v, v$mu - 1.5, v$mu + 1.5))
}
case("TTest.welch().test(Summary.of(small), Summary.of(large)).equivalence(-1, 6)",
     equivalence_rows(variants[[4]], -1, 6))
case("TTest.pooled().test(small, [8.5])",
     t_rows(t.test(small, 8.5, var.equal = TRUE, conf.level = 0.9), list(small, 8.5), 0, TRUE))
for (mu in c(-8, 9)) {
  test <- run(variants[[4]], "two.sided", mu)
  case(sprintf("TTest.welch().withNullValue(%s).test(small, large)", mu),
       "cohenDInterval(0.9)" = welch_d_interval(test, list(small, large), mu))
}
