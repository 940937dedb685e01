# Power from power.t.test and power.anova.test, and otherwise from the noncentral distributions
# with Cohen's noncentralities. R's noncentral F is good to about 1e-9 in absolute terms.
source("shared.R")
begin("power")

power_case <- function(call, smallest, power) {
  sizes <- as.numeric(smallest:2000)
  curve <- sapply(sizes, power)
  at <- c(smallest, 13, 75)
  case(call, smallestSize = smallest,
       setNames(lapply(at, function(n) roughly(power(n), 1e-6)), sprintf("atSize(%d)", at)),
       "sizeFor(0.8)" = sizes[curve >= 0.8][1], "sizeFor(0.95)" = sizes[curve >= 0.95][1])
}

f_power <- function(df1, df2, ncp, alpha = 0.05) pf(qf(1 - alpha, df1, df2), df1, df2, ncp, lower.tail = FALSE)

for (type in c("one", "two")) for (side in names(sides)) {
  d <- if (side == "LESS") -0.45 else 0.45
  power_case(sprintf("Power.%sSampleTTest(%s).withAlternative(%s).withAlpha(0.02)", type, d, side), 2, function(n) {
    power.t.test(n, abs(d), sig.level = 0.02, type = paste0(type, ".sample"), strict = TRUE,
                 alternative = if (side == "TWO_SIDED") "two.sided" else "one.sided")$power
  })
}
# Cohen's f divides the variance of the means by k, where R divides it by k - 1.
for (k in c(2, 5)) {
  power_case(sprintf("Power.anova(%d, 0.3)", k), 2, function(n) power.anova.test(k, n, 0.3^2 * k / (k - 1), 1)$power)
}
power_case("Power.chiSquared(4, 0.35)", 1, function(n) pchisq(qchisq(0.95, 4), 4, n * 0.35^2, lower.tail = FALSE))
for (p in c(1, 4)) {
  power_case(sprintf("Power.oneSampleHotelling(%d, 0.6)", p), p + 1, function(n) f_power(p, n - p, n * 0.6^2))
  power_case(sprintf("Power.twoSampleHotelling(%d, 0.6)", p), ceiling(p / 2 + 1),
             function(n) f_power(p, 2 * n - p - 1, n / 2 * 0.6^2))
}
plan <- power.t.test(delta = 0.5, sig.level = 0.02, power = 0.9, strict = TRUE)
reached <- power.t.test(ceiling(plan$n), 0.5, sig.level = 0.02, strict = TRUE)
case("Power.twoSampleTTest(0.5).withAlpha(0.02).resultFor(0.9)", size = reached$n, totalSize = 2 * reached$n,
     power = roughly(reached$power, 1e-6), wantedPower = 0.9, effect = 0.5, alpha = 0.02)
