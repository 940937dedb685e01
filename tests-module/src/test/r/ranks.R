# Rank tests, from wilcox.test, kruskal.test and friedman.test; exact p-values with ties are from
# coin. Effect sizes, the Hodges-Lehmann estimate and Dunn's test are the textbook formulas.
source("shared.R")
begin("ranks")

group_rows <- function(groups, ranks) {
  list(count = lengths(groups), median = sapply(groups, median),
       decimalLowerQuartile = sapply(groups, quantile, 0.25),
       decimalUpperQuartile = sapply(groups, quantile, 0.75), meanRank = sapply(ranks, mean))
}

joint_ranks <- function(groups) split(rank(unlist(groups)), rep(seq_along(groups), lengths(groups)))

# R has no exact interval with ties. This is the one that it gives without them: the sorted
# differences or averages, cut at a quantile of the statistic (Bauer, 1972).
exact_interval <- function(sorted, side, quantile) {
  depth <- quantile(if (side == "two.sided") 0.05 else 0.1)
  c(if (side == "less") -Inf else sorted[depth], if (side == "greater") Inf else rev(sorted)[depth])
}

# R finds the ends of the asymptotic interval by a root search, and they are rounded to the data's grid.
approximate <- function(x, y, side, mu) {
  test <- wilcox.test(x, y, alternative = side, mu = mu, exact = FALSE, conf.int = TRUE,
                      conf.level = 0.9, tol.root = 1e-9, digits.rank = 12)
  test$conf.int <- round(test$conf.int, 5)
  test
}

mann_whitney <- function(first, second, method, mu = 0) {
  x <- get(first)
  y <- get(second)
  shifted <- round(x - mu, 8)
  differences <- sort(outer(x, y, "-"))
  for (side in names(sides)) {
    test <- approximate(x, y, sides[[side]], mu)
    if (method == "EXACT") {
      group <- factor(rep(1:2, c(length(x), length(y))))
      test$p.value <- as.numeric(coin::pvalue(coin::wilcox_test(
        c(shifted, y) ~ group, distribution = "exact", alternative = sides[[side]])))
      test$conf.int <- exact_interval(differences, sides[[side]], function(p) qwilcox(p, length(x), length(y)))
    }
    case(sprintf("MannWhitney.twoSample().withMethod(%s).withNullValue(%s).withAlternative(%s).test(%s, %s)",
                 method, mu, side, first, second),
         pValue = test$p.value, "interval(0.9)" = test$conf.int,
         if (side != "TWO_SIDED") list() else rows(
           statistic = test$statistic, degreesOfFreedom = numeric(), isExact = method == "EXACT",
           count = length(x) + length(y), zeroCount = 0, decimalNullValue = mu, estimate = median(differences),
           rankBiserial = mean(sign(outer(shifted, y, "-"))), "interval(0.9).confidence" = 0.9,
           under("groups", group_rows(list(x, y), joint_ranks(list(shifted, y))))))
  }
}

untied <- dataset("untied", simulated(9, 1, 2, 3))
others <- dataset("others", simulated(6, 0, 2, 3))
tied <- dataset("tied", simulated(8, 5, 1.5, 0))
alsoTied <- dataset("alsoTied", simulated(13, 6, 2, 0))
large <- dataset("large", simulated(60, 5.6, 2, 0))
fine <- dataset("fine", simulated(51, 5, 3, 2))
for (method in c("EXACT", "ASYMPTOTIC")) {
  mann_whitney("untied", "others", method)
  mann_whitney("tied", "alsoTied", method, mu = 1)
  mann_whitney("large", "tied", method)
}
mann_whitney("fine", "large", "ASYMPTOTIC", mu = 0.5)
# Two values against three reach only the confidence 1 - 2/choose(5, 2).
case("MannWhitney.twoSample().withMethod(EXACT).test([1,5], [2,3,9])",
     "interval(0.95)" = c(-8, 3), "interval(0.95).confidence" = 1 - 2 / choose(5, 2))

# The estimate and interval are checked only where no value equals the null value.
signed_rank <- function(variant, data, x, method, mu = 0) {
  excess <- round(x - mu, 8)
  kept <- excess[excess != 0]
  averages <- outer(x, x, "+") / 2
  averages <- sort(averages[upper.tri(averages, diag = TRUE)])
  for (side in names(sides)) {
    test <- approximate(x, NULL, sides[[side]], mu)
    if (method == "EXACT") {
      test$p.value <- as.numeric(coin::pvalue(coin::wilcoxsign_test(
        kept ~ rep(0, length(kept)), distribution = "exact", alternative = sides[[side]])))
      test$conf.int <- exact_interval(averages, sides[[side]], function(p) qsignrank(p, length(x)))
    }
    case(sprintf("WilcoxonSignedRank.%s().withMethod(%s).withNullValue(%s).withAlternative(%s).test(%s)",
                 variant, method, mu, side, data),
         pValue = test$p.value,
         if (any(excess == 0)) list() else list(estimate = median(averages), "interval(0.9)" = test$conf.int),
         if (side != "TWO_SIDED") list() else rows(
           statistic = test$statistic, isExact = method == "EXACT", count = length(x),
           zeroCount = sum(excess == 0),
           rankBiserial = sum(sign(kept) * rank(abs(kept))) / sum(seq_along(kept)),
           if (any(excess == 0)) list() else under("groups", group_rows(list(x), list(rank(x))))))
  }
}

later <- dataset("later", round(untied + c(0.2, -0.2, 0.7, 0.2, 1.1, -0.4, 0.4, 0.9, 1.6), 3))
for (method in c("EXACT", "ASYMPTOTIC")) {
  signed_rank("oneSample", "untied", untied, method)
  signed_rank("paired", "later, untied", round(later - untied, 3), method)
  signed_rank("oneSample", "large", large, method, mu = 5)
}
signed_rank("oneSample", "large", large, "ASYMPTOTIC", mu = 5.5)
signed_rank("oneSample", "fine", fine, "ASYMPTOTIC", mu = 4.005)
case("WilcoxonSignedRank.oneSample().withMethod(EXACT).test([1,2,6])",
     "interval(0.95)" = c(1, 6), "interval(0.95).confidence" = 1 - 2 / 2^3)
# A tail that the statistic reaches exactly, 2/16, is not yet below itself.
case("WilcoxonSignedRank.oneSample().withMethod(EXACT).test([1,2,6,15])",
     "interval(0.75)" = wilcox.test(c(1, 2, 6, 15), conf.int = TRUE, conf.level = 0.75)$conf.int)

# Spans the interval of an ANOVA of the ranks and that of the delta method, as RankShares describes.
spanning <- function(share, df1, df2, variance, df) {
  z <- atanh(sqrt(max(0, share - (1 - share) * df1 / df2)))
  delta <- tanh(pmax(0, z + qt(c(0.05, 0.95), df) * sqrt(variance / share) / (2 * (1 - share))))^2
  roughly(range(share_interval(share, df1, df2), delta), 1e-6)
}

epsilon_interval <- function(share, groups) {
  x <- unlist(groups)
  group <- rep(seq_along(groups), lengths(groups))
  r <- rank(x) - mean(rank(x))
  influence <- 2 * (ave(r, group) * r - (sign(outer(x, x, "-")) / 2) %*% ave(r, group)) / sum(r^2)
  df <- length(x) - length(groups)
  spanning(share, length(groups) - 1, df, sum(lengths(groups) * tapply(influence, group, var)), df)
}

w_interval <- function(share, r) {
  influence <- (2 * colSums(r * rowMeans(r)) - share * colSums(r^2)) / mean(colSums(r^2))
  squares <- (influence - mean(influence))^2
  df <- min(ncol(r) - 1, 2 * sum(squares)^2 / (ncol(r) * var(squares)))
  spanning(share, nrow(r) - 1, (nrow(r) - 1) * (ncol(r) - 1), var(influence) / ncol(r), df)
}

kruskal_wallis <- function(...) {
  groups <- unname(mget(c(...), inherits = TRUE))
  test <- kruskal.test(groups)
  ranks <- joint_ranks(groups)
  n <- sum(lengths(groups))
  ties <- table(unlist(groups))
  pairs <- combn(length(groups), 2)
  difference <- apply(pairs, 2, function(pair) -diff(sapply(ranks[pair], mean)))
  error <- sqrt((n * (n + 1) / 12 - sum(ties^3 - ties) / (12 * (n - 1))) *
                apply(pairs, 2, function(pair) sum(1 / lengths(groups[pair]))))
  p <- 2 * pnorm(-abs(difference / error))
  margin <- qnorm(1 - 0.05 / ncol(pairs)) * error
  case(sprintf("KruskalWallis.test([%s])", paste(..., sep = ", ")), htest_rows(test), count = n,
       isExact = FALSE, epsilonSquared = test$statistic / (n - 1),
       adjustedEpsilonSquared = max(0, summary(lm(rank(unlist(groups)) ~ factor(rep(seq_along(groups), lengths(groups)))))$adj.r.squared),
       "epsilonSquaredInterval(0.9)" = epsilon_interval(test$statistic / (n - 1), groups),
       under("groups", group_rows(groups, ranks), label = as.character(seq_along(groups))),
       under("dunn(HOLM)", first = as.character(pairs[1, ]), second = as.character(pairs[2, ]),
             difference = difference, statistic = difference / error, unadjustedPValue = p,
             pValue = p.adjust(p, "holm"), "interval(0.9)" = ends(difference - margin, difference + margin)))
}
kruskal_wallis("tied", "alsoTied", "large", "untied")
kruskal_wallis("untied", "others")

friedman <- function(name, y) {
  test <- friedman.test(dataset(name, y))
  w <- test$statistic / (nrow(y) * (ncol(y) - 1))
  ranks <- apply(y, 1, rank)
  pairs <- combn(ncol(y), 2)
  difference <- apply(pairs, 2, function(pair) -diff(rowMeans(ranks)[pair]))
  z <- difference / sqrt(2 * mean(apply(ranks, 2, var)) / nrow(y))
  # Two conditions on few subjects get the sign test.
  if (ncol(y) == 2) test$p.value <- binom.test(sum(y[, 1] < y[, 2]), nrow(y))$p.value
  case(sprintf("Friedman.test(%s)", name), htest_rows(test), isExact = ncol(y) == 2, subjectCount = nrow(y),
       under("dunn(HOLM)", difference = difference, statistic = z, pValue = p.adjust(2 * pnorm(-abs(z)), "holm")),
       adjustedKendallW = max(0, (nrow(y) * w - 1) / (nrow(y) - 1)),
       kendallW = w, "kendallWInterval(0.9)" = if (w == 1) 0:1 else w_interval(w, ranks - mean(ranks)),
       under("conditions", group_rows(asplit(y, 2), asplit(apply(y, 1, rank), 1))))
}
friedman("wide", round(simulated_rows(4, c(5, 6, 8, 7, 9), 0.5)))
friedman("long", round(simulated_rows(50, c(5, 5.5, 5.2), 0.6)))
friedman("smallest", rbind(c(1, 2), c(3, 5)))
