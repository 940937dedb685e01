# MANOVA from summary.manova. Base R has no Hotelling's test and no Box's M, so those are the
# textbook formulas, with Krishnamoorthy and Yu's degrees of freedom.
source("shared.R")
begin("multivariate")

a <- dataset("a", simulated_rows(9, c(10, 20, 30)))
b <- dataset("b", simulated_rows(50, c(11, 19, 31), 1.6))
later <- dataset("later", round(a + simulated_rows(9, c(0.5, 0, -1), 0.5), 1))
few <- dataset("few", simulated_rows(3, c(9, 22, 30)))

pooled <- function(groups) {
  df <- sapply(groups, nrow) - 1
  Reduce(`+`, Map(function(g, d) d * cov(g), groups, df)) / sum(df)
}

box_rows <- function(groups) {
  df <- sapply(groups, nrow) - 1
  p <- ncol(groups[[1]])
  k <- length(groups)
  if (k == 1 || min(df) < p) return(list(m = NA))
  m <- sum(df) * log(det(pooled(groups))) - sum(df * sapply(groups, function(g) log(det(cov(g)))))
  statistic <- m * (1 - (sum(1 / df) - 1 / sum(df)) * (2 * p^2 + 3 * p - 1) / (6 * (p + 1) * (k - 1)))
  freedom <- p * (p + 1) * (k - 1) / 2
  rows(m = m, test_rows(statistic, freedom, pchisq(statistic, freedom, lower.tail = FALSE)))
}

# Takes the covariance of the estimate, and its degrees of freedom.
hotelling_rows <- function(groups, mu, covariance, df) {
  estimate <- Reduce(`-`, lapply(groups, colMeans))
  p <- length(mu)
  to_f <- (df - p + 1) / (df * p)
  tail <- function(t2) pf(t2 * to_f, p, df - p + 1, lower.tail = FALSE)
  t2 <- mahalanobis(estimate, mu, covariance)
  error <- sqrt(diag(covariance))
  margin <- error * sqrt(qf(0.9, p, df - p + 1) / to_f)
  rows(test_rows(t2, c(p, df - p + 1), tail(t2)), f = t2 * to_f, count = sum(sapply(groups, nrow)),
       mahalanobisDistance = sqrt(mahalanobis(estimate, mu, pooled(groups))),
       under("variables", name = paste0("x", 1:p), estimate = estimate, decimalNullValue = mu,
             statistic = (estimate - mu) / error, pValue = tail(((estimate - mu) / error)^2),
             "interval(0.9)" = ends(estimate - margin, estimate + margin)),
       under("boxM", box_rows(groups)))
}

case("HotellingTest.oneSample().withNullValue([10.5,19,31]).test(a)",
     hotelling_rows(list(a), c(10.5, 19, 31), cov(a) / 9, 8))
case("HotellingTest.paired().test(later, a)", hotelling_rows(list(later - a), c(0, 0, 0), cov(later - a) / 9, 8))
case("HotellingTest.pooled().withNullValue([-0.5,0,1]).test(a, b)",
     hotelling_rows(list(a, b), c(-0.5, 0, 1), pooled(list(a, b)) * (1 / 9 + 1 / 50), 57))
case("HotellingTest.pooled().test(few, a)",
     hotelling_rows(list(few, a), c(0, 0, 0), pooled(list(few, a)) * (1 / 3 + 1 / 9), 10))
total <- cov(a) / 9 + cov(b) / 50
spread <- sum(sapply(list(a, b), function(g) {
  share <- (cov(g) / nrow(g)) %*% solve(total)
  (sum(diag(share %*% share)) + sum(diag(share))^2) / (nrow(g) - 1)
}))
case("HotellingTest.unequalCovariances().test(a, b)", hotelling_rows(list(a, b), c(0, 0, 0), total, (3 + 3^2) / spread))
case("BoxM.test([a, b, later])", box_rows(list(a, b, later)))

criteria <- c(pillai = "Pillai", wilks = "Wilks", hotellingLawley = "Hotelling-Lawley", roy = "Roy")
manova_cases <- function(text, groups) for (criterion in names(criteria)) {
  y <- do.call(rbind, groups)
  group <- factor(rep(seq_along(groups), sapply(groups, nrow)))
  line <- unname(summary(manova(y ~ group), test = criteria[[criterion]])$stats[1, ])
  case(sprintf("Manova.%s().test(%s)", criterion, text), test_rows(line[2], line[4:5], line[6]),
       f = line[3], partialEtaSquared = line[3] * line[4] / (line[3] * line[4] + line[5]),
       if (criterion == "pillai") rows(count = nrow(y), under("boxM", box_rows(groups))) else list())
}

# More variables than contrasts, fewer, and the shape at which Rao's formula is 0/0.
wide <- dataset("wide", Map(function(n, shift) simulated_rows(n, 1:4 + shift * c(1, -1, 0, 2)), c(6, 9, 7), 0:2 / 2))
manova_cases("wide", wide)
many <- dataset("many", Map(function(n, shift) simulated_rows(n, c(shift, shift %% 2)), c(4, 7, 2, 5, 6), 1:5))
manova_cases("many", many)
manova_cases("[a, b]", list(a, b))
manova_cases(literal(many[1:2]), many[1:2])
