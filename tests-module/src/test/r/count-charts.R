# Charts of counts, by the textbook limits and Laney's (2002) factor; and the shifts that signal.
source("shared-charts.R")
begin("count-charts")

counted <- function(x, n) paste0("[", paste(sprintf('Subgroup.of("%d", [[%s]]).among(%s)', seq_along(x), x, n), collapse = ","), "]")
x <- c(12, 15, 8, 10, 4, 7, 16, 9, 14, 10, 5, 6, 17, 12, 29, 8, 10, 1, 13, 11)

for (type in c("P", "NP", "C", "U")) for (limits in c("sigma", "probability", "laney")) {
  binomial <- type %in% c("P", "NP")
  n <- switch(type, P = 50 + 3 * (seq_along(x) %% 5), NP = rep(50, 20), C = rep(1, 20), U = 9 + (seq_along(x) %% 4) / 2)
  rate <- sum(x) / sum(n)
  below <- function(k) if (binomial) pbinom(k, n, rate) else ppois(k, n * rate)
  above <- function(k) if (binomial) pbinom(k, n, rate, FALSE) else ppois(k, n * rate, FALSE)
  quantile <- function(p) if (binomial) qbinom(p, n, rate) else qpois(p, n * rate)
  sd <- sqrt(n * rate * (if (binomial) 1 - rate else 1))
  factor <- if (limits == "laney") mean(abs(diff((x - n * rate) / sd))) * sqrt(pi) / 2 else 1
  lower <- if (limits == "probability") quantile(0.005) else pmax(0, n * rate - 3 * factor * sd)
  upper <- if (limits == "probability") quantile(0.995) else n * rate + 3 * factor * sd
  per <- if (type %in% c("P", "U")) n else 1
  option <- c(sigma = "", probability = ".withAlpha(0.01)", laney = ".withOverdispersion()")[[limits]]
  case(sprintf('ControlChart.of(%s)%s.study(%s, ["x"])', type, option, counted(x, n)), "baseline.mean(0)" = rate,
       under("points", statistic = x / per, upperLimit = upper / per, value.lowerLimit = lower / per, extent = n,
             isSignal = x > upper | x < lower),
       if (limits == "laney") list(baseline.overdispersion = factor)
       else list(points.pValue = pmin(1, 2 * pmin(below(x), above(x - 1))),
                 falseAlarmRate = roughly(mean(above(floor(upper)) + below(ceiling(lower) - 1)), 1e-9)))
}

# One variable alone reaches the limit when its shift squared, times its entry of the inverse, does.
sigma <- dataset("sigma", rbind(c(1, 1.2, 1.1), c(1.2, 4, 3.6), c(1.1, 3.6, 9)))
shifts <- sqrt(qchisq(0.9973, 3) / diag(solve(sigma)))
case('Baseline.known(["a", "b", "c"], [10,20,30], sigma)', "smallestShift(0)" = shifts[1], "smallestShift(2)" = shifts[3])

# The limit of T² allows for the estimate, so its rate is the one to expect.
dataset("past", simulated_rows(14, c(10, 20, 30)))
case("ControlChart.tSquared().withAlpha(0.02).study(past)", expectedFalseAlarmRate = 0.02)
