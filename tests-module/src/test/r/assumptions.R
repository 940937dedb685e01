# Tests of assumptions, from car::leveneTest, bartlett.test and shapiro.test. The interval of a
# standard deviation, the skewness and the kurtosis are the textbook formulas.
source("shared.R")
begin("assumptions")

equal_variances <- function(name, groups) {
  dataset(name, groups)
  long <- stack(setNames(groups, seq_along(groups)))
  sds <- sapply(groups, sd)
  df <- lengths(groups) - 1
  spreads <- rows(count = nrow(long), standardDeviationRatio = max(sds) / min(sds), under(
    "groups", label = as.character(seq_along(groups)), count = lengths(groups), standardDeviation = sds,
    "interval(0.9)" = ends(sds * sqrt(df / qchisq(0.95, df)), sds * sqrt(df / qchisq(0.05, df)))))
  case(sprintf("Bartlett.test(%s)", name), htest_rows(bartlett.test(groups)), spreads)
  for (centre in c("median", "mean")) {
    test <- car::leveneTest(values ~ ind, long, center = get(centre))
    case(sprintf("Levene.%sCentred().test(%s)", centre, name),
         test_rows(test$"F value"[1], test$Df, test$"Pr(>F)"[1]), spreads)
  }
}

groups <- list(simulated(5, 10), simulated(54, 12, 2), simulated(8, 9, 4), simulated(11, 10, 0.5, 0))
equal_variances("groups", groups)
equal_variances("close", list(c(1, 2, 4, 7), c(11, 12, 14, 17.5), c(0, 3, 4, 6, 6.5)))
case("Bartlett.test([Summary.of([1,2,4]), Summary.of([3,9])])",
     htest_rows(bartlett.test(list(c(1, 2, 4), c(3, 9)))))

shapiro_rows <- function(x) {
  moment <- function(power) mean((x - mean(x))^power)
  rows(htest_rows(shapiro.test(x)), count = length(x), skewness = moment(3) / moment(2)^1.5,
       excessKurtosis = moment(4) / moment(2)^2 - 3)
}

# Royston's formulas change after 3, 5 and 11 values.
for (n in c(3, 4, 5, 6, 11, 12, 70)) {
  x <- dataset(paste0("skewed", n), round(10 * rexp(n), 1))
  case(sprintf("ShapiroWilk.test(skewed%d)", n), shapiro_rows(x))
}
blom <- function(n) qnorm(ppoints(n, 3 / 8))
fit <- lm(unlist(groups) ~ factor(rep(seq_along(groups), lengths(groups))))
case("ShapiroWilk.testResiduals(groups)",
     under("residuals", values = sort(resid(fit)) / sigma(fit), normalScores = blom(nobs(fit))))
# Welch's residuals are each group's studentised ones, as the normal deviates with the same tails.
deviates <- unlist(lapply(groups, function(g) qnorm(pt(rstudent(lm(g ~ 1)), length(g) - 2))))
case("WelchAnova.test(groups)", under("residuals", values = sort(deviates)))
case("ShapiroWilk.testResiduals(groups)", shapiro_rows(unlist(lapply(groups, function(g) g - mean(g)))))
# A group of one has no residual.
case("ShapiroWilk.testResiduals([[1,2,6], [40], [3,8]])", shapiro_rows(c(-2, -1, 3, -2.5, 2.5)))
