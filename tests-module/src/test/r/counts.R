# Tests of counts, from chisq.test, fisher.test, mcnemar.test and binom.test. G, the effect sizes,
# the exact multinomial test and the intervals of an odds ratio are the textbook formulas.
source("shared.R")
begin("counts")

pearson <- function(...) suppressWarnings(chisq.test(...))
by_row <- function(x) as.vector(t(x))
chi_square_rows <- function(statistic, df) test_rows(statistic, df, pchisq(statistic, df, lower.tail = FALSE))
g_statistic <- function(test) 2 * sum((test$observed * log(test$observed / test$expected))[test$observed > 0])

cell_rows <- function(test) {
  observed <- by_row(test$observed)
  n <- sum(observed)
  rows(count = n, cohenW = sqrt(sum(test$residuals^2) / n), under(
    "cells", observed = observed, expected = by_row(test$expected), residual = by_row(test$residuals),
    adjustedResidual = by_row(test$stdres), proportion = observed / n,
    "interval(0.9)" = sapply(observed, function(k) binom.test(k, n, conf.level = 0.9)$conf.int)))
}

# Lists every outcome, and sums those that are no likelier than the observed one.
multinomial_p <- function(observed, shares) {
  n <- sum(observed)
  free <- as.matrix(expand.grid(rep(list(0:n), length(observed) - 1)))
  free <- free[rowSums(free) <= n, , drop = FALSE]
  mass <- apply(cbind(free, n - rowSums(free)), 1, dmultinom, prob = shares)
  sum(mass[mass <= dmultinom(observed, prob = shares) * (1 + 1e-9)])
}

fit <- function(observed, shares) {
  test <- pearson(observed, p = shares, rescale.p = TRUE)
  call <- function(method) {
    sprintf("GoodnessOfFit.%s().withExpected(%s).test(%s)", method, literal(shares), literal(observed))
  }
  case(call("pearson"), htest_rows(test), cell_rows(test), isExact = FALSE)
  case(call("likelihoodRatio"), chi_square_rows(g_statistic(test), test$parameter))
  case(call("exact"), test_rows(test$statistic, test$parameter, multinomial_p(observed, shares)),
       isExact = TRUE)
}
fit(c(26, 9, 14, 3), c(9, 3, 3, 1))
fit(c(0, 7, 2, 1, 4), c(0.1, 0.25, 0.3, 0.15, 0.2))
fit(c(31, 20, 24), c(1, 1, 1))
fit(c(3, 14), c(2, 3))

# The bins of a fitted family are Tailwise's convention, written out again here.
fitted <- function(name, family, observed, shares, parameters) {
  test <- pearson(observed, p = shares)
  case(sprintf("GoodnessOfFit.pearson().test(%s, FittedFamily.%s)", name, family),
       chi_square_rows(test$statistic, length(shares) - 1 - length(parameters)),
       parameters = parameters, cells.observed = observed, cells.expected = test$expected)
}

# From 0 upwards a bin closes once it expects 5, unless what is left would expect fewer.
discrete <- function(name, family, x, cdf, parameter) {
  dataset(name, x)
  edges <- -1
  for (k in 0:100) {
    if (length(x) * min(cdf(k) - cdf(max(edges)), 1 - cdf(k)) >= 5) edges <- c(edges, k)
  }
  edges <- c(edges, Inf)
  fitted(name, family, as.vector(table(cut(x, edges))), diff(cdf(edges)), parameter)
}
x <- rpois(90, 6)
discrete("arrivals", "poisson()", x, function(k) ppois(k, mean(x)), mean(x))
x <- rbinom(70, 12, 0.3)
discrete("defects", "binomial(12)", x, function(k) pbinom(k, 12, mean(x) / 12), mean(x) / 12)

# 2n^0.4 bins of equal probability, but at most 0.9n/5. Each edge moves to halfway between two
# steps of the data's grid, and the variance has Sheppard's correction.
normal <- function(name, x, step) {
  dataset(name, x)
  n <- length(x)
  deviation <- sqrt(var(x) - step^2 / 12)
  cdf <- function(q) pnorm(q, mean(x), deviation)
  bins <- floor(min(ceiling(2 * n^0.4), 0.9 * n / 5))
  ideal <- qnorm(seq_len(bins - 1) / bins, mean(x), deviation)
  edges <- -Inf
  for (edge in min(x) + step * (floor((ideal - min(x)) / step) + 0.5)) {
    if (n * min(cdf(edge) - cdf(max(edges)), 1 - cdf(edge)) >= 5) edges <- c(edges, edge)
  }
  edges <- c(edges, Inf)
  fitted(name, "normal()", as.vector(table(cut(x, edges))), diff(cdf(edges)), c(mean(x), deviation))
}
normal("heights", simulated(130, 50, 4), 0.1)
normal("coarse", 0.25 + simulated(52, 20, 3, 0) / 2, 0.5)

independence <- function(table) {
  test <- pearson(table, correct = FALSE)
  v <- sqrt(test$statistic / (sum(table) * (min(dim(table)) - 1)))
  ncp <- noncentrality(function(ncp) pchisq(test$statistic, test$parameter, ncp))
  case(sprintf("Independence.pearson().test(%s)", literal(table)), htest_rows(test), cell_rows(test),
       "cramersVInterval(0.9)" = pmin(1, sqrt(ncp / (sum(table) * (min(dim(table)) - 1)))),
       adjustedCramersV = sqrt(max(0, test$statistic - test$parameter) / (sum(table) * (min(dim(table)) - 1))),
       cramersV = v, rows = as.character(seq_len(nrow(table))), columns = as.character(seq_len(ncol(table))),
       if (length(table) > 4) list(oddsRatio = NA, "oddsRatioInterval(0.9)" = NA) else list())
  case(sprintf("Independence.likelihoodRatio().test(%s)", literal(table)),
       chi_square_rows(g_statistic(test), test$parameter), cramersV = v)
}
independence(rbind(c(12, 5, 9, 20), c(7, 14, 0, 11)))
independence(rbind(c(30, 11, 8), c(14, 22, 9), c(6, 13, 25), c(10, 10, 12), c(2, 7, 3)))
independence(rbind(c(21, 8), c(13, 19)))

# Cornfield's interval. fisher.test has it too, but stops its root search at about four digits.
cornfield <- function(table, side) {
  a <- table[1, 1]
  support <- max(0, a - table[2, 2]):(a + min(table[1, 2], table[2, 1]))
  end <- function(tail) exp(root(function(log_ratio) {
    log_mass <- dhyper(support, sum(table[1, ]), sum(table[2, ]), sum(table[, 1]), log = TRUE) + log_ratio * support
    mass <- exp(log_mass - max(log_mass))
    sum(mass[tail]) / sum(mass) - if (side == "two.sided") 0.05 else 0.1
  }, -20, 20))
  interval <- c(if (side == "less" || a == min(support)) 0 else end(support >= a),
                if (side == "greater" || a == max(support)) Inf else end(support <= a))
  stopifnot(all.equal(interval, fisher.test(table, alternative = side, conf.level = 0.9)$conf.int[1:2], 1e-2))
  interval
}

# The odds ratio is the sample's, where fisher.test gives the conditional estimate.
fourfold <- function(...) {
  table <- matrix(c(...), 2, byrow = TRUE)
  ratio <- table[1, 1] * table[2, 2] / (table[1, 2] * table[2, 1])
  woolf <- ratio * exp(qnorm(c(0.05, 0.95)) * sqrt(sum(1 / table)))
  case(sprintf("Independence.yates().test(%s)", literal(table)), htest_rows(pearson(table)),
       oddsRatio = ratio, cramersV = sqrt(pearson(table, correct = FALSE)$statistic / sum(table)),
       "oddsRatioInterval(0.9)" = if (min(table) == 0) cornfield(table, "two.sided") else woolf)
  for (side in names(sides)) {
    case(sprintf("Independence.exact().withAlternative(%s).test(%s)", side, literal(table)),
         pValue = fisher.test(table, alternative = sides[[side]])$p.value,
         "oddsRatioInterval(0.9)" = cornfield(table, sides[[side]]))
  }
}
fourfold(21, 8, 13, 19)
fourfold(2, 9, 14, 3)
fourfold(4, 0, 2, 5)
fourfold(0, 6, 3, 2)
fourfold(5, 5, 5, 6)

mcnemar <- function(...) {
  table <- matrix(c(...), 2, byrow = TRUE)
  changes <- c(table[1, 2], table[2, 1])
  exact <- binom.test(changes, conf.level = 0.9)
  case(sprintf("McNemar.pearson().test(%s)", literal(table)),
       htest_rows(mcnemar.test(table, correct = FALSE)), cell_rows(pearson(changes)),
       pairCount = sum(table), oddsRatio = changes[1] / changes[2],
       "oddsRatioInterval(0.9)" = exact$conf.int / (1 - exact$conf.int))
  case(sprintf("McNemar.yates().test(%s)", literal(table)), htest_rows(mcnemar.test(table)))
  case(sprintf("McNemar.exact().test(%s)", literal(table)), pValue = exact$p.value)
}
mcnemar(40, 17, 6, 25)
mcnemar(3, 5, 0, 9)
table <- rbind(c(20, 10, 5, 2), c(3, 30, 15, 4), c(1, 5, 40, 7), c(6, 4, 2, 9))
case(sprintf("McNemar.pearson().test(%s)", literal(table)), htest_rows(mcnemar.test(table)),
     pairCount = sum(table), oddsRatio = NA, "oddsRatioInterval(0.9)" = NA)
# R gives NaN where no pair changed between two categories. Bowker's sum leaves those out.
case("McNemar.pearson().test([[9,7,0],[2,8,3],[0,8,5]])", chi_square_rows(25 / 9 + 25 / 11, 2))

binomial <- function(k, n, p) for (side in names(sides)) {
  test <- binom.test(k, n, p, sides[[side]], 0.9)
  case(sprintf("BinomialTest.oneSample().withNullValue(%s).withAlternative(%s).test(%d, %d)", p, side, k, n),
       pValue = test$p.value, "interval(0.9)" = test$conf.int,
       if (side != "TWO_SIDED") list() else list(
         statistic = k, degreesOfFreedom = numeric(), count = n, estimate = k / n, nullValue = p,
         cohenH = 2 * asin(sqrt(k / n)) - 2 * asin(sqrt(p))))
}
binomial(27, 64, 0.3)
binomial(0, 9, 0.35)
binomial(12, 12, 0.8)
binomial(3, 10, 0.29)
binomial(2, 10, 0.29)

for (observed in list(c(31, 12, 9, 20), c(10, 11, 12), c(10, 10))) {
  test <- chisq.test(observed)
  case(sprintf("GoodnessOfFit.pearson().test(%s)", literal(observed)),
       adjustedCohenW = sqrt(max(0, test$statistic - test$parameter) / sum(observed)),
       "cohenWInterval(0.9)" = sqrt(noncentrality(function(ncp) pchisq(test$statistic, test$parameter, ncp)) / sum(observed)))
}

# The common risk ratio, with the variance as Greenland and Robins give it. In the last stratum all have the event.
strata <- list(rbind(c(12, 30), c(5, 41)), rbind(c(7, 3), c(9, 11)), rbind(c(0, 8), c(2, 9)), rbind(c(4, 0), c(6, 0)))
over <- function(term) sum(sapply(strata, function(t) term(t[1, 1], t[2, 1], sum(t[1, ]), sum(t[2, ]), sum(t))))
first <- over(function(a, c, n1, n2, n) a * n2 / n)
second <- over(function(a, c, n1, n2, n) c * n1 / n)
variance <- over(function(a, c, n1, n2, n) (n1 * n2 * (a + c) - a * c * n) / n^2) / (first * second)
case(sprintf("MantelHaenszel.pearson().test(%s)", literal(strata)), riskRatio = first / second,
     "riskRatioInterval(0.9)" = first / second * exp(qnorm(c(0.05, 0.95)) * sqrt(variance)))
