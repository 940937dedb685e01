# Exact tests of tables, strata, correlations and shape, from fisher.test, mantelhaen.test, cor.test
# and ks.test. What base R lacks is computed here from its definition, by plain search.
source("shared.R")
begin("association")

case("Simulation.of(9999).withSeed(7)", draws = 9999, seed = 7, "standardError(PValue.of(0.2))" = sqrt(0.16 / 9999))

for (counts in list(rbind(c(3, 1, 0), c(1, 4, 2), c(0, 1, 5)),
                    rbind(c(12, 8, 9, 3, 6), c(4, 11, 7, 10, 5), c(6, 5, 14, 8, 9)),
                    rbind(c(1, 2, 1, 0), c(3, 3, 6, 1), c(10, 10, 14, 9), c(6, 7, 12, 11)),
                    rbind(c(188, 126, 142, 116, 94, 78, 28, 78, 40, 2), c(12, 1, 5, 4, 1, 0, 2, 0, 0, 1)),
                    matrix(rpois(25, 1.2), 5) + diag(5))) {
  case(sprintf("Independence.exact().test(%s)", literal(counts)), isExact = TRUE,
       pValue = fisher.test(counts, workspace = 2e7)$p.value)
}

# The greatest probability of a region of two binomial counts, over their common chance.
supremum <- function(region, sizes) {
  size <- function(p) sum(outer(dbinom(0:sizes[1], sizes[1], p), dbinom(0:sizes[2], sizes[2], p)) * region)
  grid <- seq(0, 1, length.out = 2001)
  best <- which.max(sapply(grid, size))
  max(size(grid[best]), optimize(size, grid[c(max(1, best - 1), min(2001, best + 1))], maximum = TRUE, tol = 1e-12)$objective)
}

unconditional <- function(counts) {
  n <- rowSums(counts)
  each <- function(f) outer(0:n[1], 0:n[2], f)
  at <- function(values) values[counts[1, 1] + 1, counts[2, 1] + 1]
  z <- each(function(a, c) ifelse((a + c) %in% c(0, sum(n)), 0, (a / n[1] - c / n[2]) / sqrt((a + c) * (sum(n) - a - c))))
  less <- each(function(a, c) phyper(a, n[1], n[2], a + c))
  greater <- each(function(a, c) phyper(a - 1, n[1], n[2], a + c, lower.tail = FALSE))
  smallest <- function(values) supremum(values <= at(values) + 1e-11 * abs(at(values)), n)
  barnard <- c(TWO_SIDED = smallest(-abs(z)), LESS = smallest(z), GREATER = smallest(-z))
  boschloo <- c(LESS = smallest(less), GREATER = smallest(greater))
  boschloo["TWO_SIDED"] <- min(1, 2 * boschloo)
  for (side in names(sides)) {
    case(sprintf("Independence.barnard().withAlternative(%s).test(%s)", side, literal(counts)), pValue = barnard[[side]])
    case(sprintf("Independence.boschloo().withAlternative(%s).test(%s)", side, literal(counts)), pValue = boschloo[[side]])
  }
}

# Pearson's statistic at the likeliest two chances, of which the first is a function of the second.
constrained <- function(counts, first, from, to) {
  n <- rowSums(counts)
  chances <- function(p) pmin(1, pmax(0, c(first(p), p)))
  likelihood <- function(p) max(-1e300, sum(dbinom(counts[, 1], n, chances(p), log = TRUE)))
  tried <- c(optimize(likelihood, c(from, to), maximum = TRUE, tol = 1e-14)$maximum, from, to)
  p <- chances(tried[which.max(sapply(tried, likelihood))])
  sum(ifelse(p * (1 - p) < 1e-14, 0, (counts[, 1] - n * p)^2 / (n * p * (1 - p))))
}

# optimize() finds a maximum to about 8 digits.
risks <- function(counts) {
  share <- counts[, 1] / rowSums(counts)
  limit <- qchisq(0.9, 1)
  difference <- function(d) constrained(counts, function(p) p + d, max(0, -d), min(1, 1 - d)) - limit
  ratio <- function(log) constrained(counts, function(p) p * exp(log), 0, min(1, exp(-log))) - limit
  d <- share[1] - share[2]
  inside <- max(-0.999, min(0.999, d))
  r <- max(-7, min(7, log(share[1] / share[2])))
  case(sprintf("Independence.pearson().test(%s)", literal(counts)), riskRatio = share[1] / share[2], riskDifference = d,
       "riskDifferenceInterval(0.9)" = roughly(c(if (d == -1) -1 else root(difference, -0.9999, inside), if (d == 1) 1 else root(difference, inside, 0.9999)), 1e-6),
       "riskRatioInterval(0.9)" = roughly(c(if (share[1] == 0) 0 else exp(root(ratio, -8, r)), if (share[2] == 0) Inf else exp(root(ratio, r, 8))), 1e-6))
}

for (counts in list(rbind(c(7, 8), c(12, 3)), rbind(c(9, 2), c(14, 30)), rbind(c(0, 12), c(5, 4)), rbind(c(2, 0), c(40, 3)),
                    rbind(c(6, 0), c(0, 4)))) {
  unconditional(counts)
  risks(counts)
}

# Breslow and Day's statistic, less Tarone's correction.
homogeneity <- function(strata, ratio) {
  parts <- sapply(strata, function(t) {
    cells <- function(e) c(t[1, 1] - e, t[1, 2] + e, t[2, 1] + e, t[2, 2] - e)
    e <- root(function(e) cells(e)[1] * cells(e)[4] - ratio * cells(e)[2] * cells(e)[3], -min(t[1, 2], t[2, 1]), min(diag(t)))
    c(e, 1 / sum(1 / cells(e)))
  })
  statistic <- sum(parts[1, ]^2 / parts[2, ]) - sum(parts[1, ])^2 / sum(parts[2, ])
  test_rows(statistic, length(strata) - 1, pchisq(statistic, length(strata) - 1, lower.tail = FALSE))
}

clinics <- dataset("clinics", list(rbind(c(11, 4), c(6, 9)), rbind(c(3, 12), c(5, 20)), rbind(c(16, 2), c(7, 8))))
stacked <- simplify2array(clinics)
test <- mantelhaen.test(stacked, correct = FALSE, conf.level = 0.9)
own <- sapply(clinics, function(t) t[1, 1] * t[2, 2] / (t[1, 2] * t[2, 1]))
factor <- exp(qnorm(0.95) * sqrt(sapply(clinics, function(t) sum(1 / t))))
case("MantelHaenszel.pearson().test(clinics)", htest_rows(test), isExact = FALSE, count = sum(stacked), oddsRatio = test$estimate,
     "oddsRatioInterval(0.9)" = test$conf.int, under("homogeneity", homogeneity(clinics, test$estimate)),
     under("strata", count = sapply(clinics, sum), observed = unlist(lapply(clinics, t)), oddsRatio = own,
           "oddsRatioInterval(0.9)" = ends(own / factor, own * factor)))
for (side in names(sides)) {
  # R finds the ends of the exact interval to about 3 digits.
  exact <- mantelhaen.test(stacked, exact = TRUE, alternative = sides[[side]], conf.level = 0.9)
  case(sprintf("MantelHaenszel.exact().withAlternative(%s).test(clinics)", side),
       pValue = exact$p.value, "oddsRatioInterval(0.9)" = roughly(exact$conf.int, 2e-3))
  test <- mantelhaen.test(stacked, alternative = sides[[side]], conf.level = 0.9)
  case(sprintf("MantelHaenszel.yates().withAlternative(%s).test(clinics)", side), htest_rows(test),
       "oddsRatioInterval(0.9)" = test$conf.int)
}
wide <- dataset("wide", replicate(3, matrix(rpois(12, 5), 3), simplify = FALSE))
case("MantelHaenszel.pearson().test(wide)", htest_rows(mantelhaen.test(simplify2array(wide))), oddsRatio = NA)

correlation <- function(name, n, decimals, method, exact) {
  rows <- simulated_rows(n, c(5, 9), 10^(2 * decimals)) / 10^decimals
  x <- dataset(paste0(name, "X"), round(rows[, 1], decimals))
  y <- dataset(paste0(name, "Y"), round(rows[, 2], decimals))
  for (side in names(sides)) {
    test <- cor.test(x, y, method = method, exact = exact, alternative = sides[[side]], conf.level = 0.9)
    r <- unname(test$estimate)
    ties <- (r / cor.test(x, y, method = method, exact = FALSE)$statistic)^2 / (2 * (2 * n + 5) / (9 * n * (n - 1)))
    margin <- qnorm(if (side == "TWO_SIDED") 0.95 else 0.9) *
      sqrt(switch(method, pearson = 1 / (n - 3), spearman = (1 + r^2 / 2) / (n - 3), kendall = 0.437 / (n - 4) * ties))
    interval <- c(if (side == "LESS") -1 else tanh(atanh(r) - margin), if (side == "GREATER") 1 else tanh(atanh(r) + margin))
    case(sprintf("Correlation.%s()%s.withAlternative(%s).test(%sX, %sY)", method,
                 if (method == "pearson" || exact) "" else ".withMethod(ASYMPTOTIC)", side, name, name),
         estimate = r, pValue = test$p.value, count = n, isExact = exact, degreesOfFreedom = as.numeric(test$parameter),
         statistic = cor.test(x, y, method = method, exact = FALSE)$statistic,
         "interval(0.9)" = if (method == "pearson") test$conf.int else interval,
         "lineInterval(4.5, 0.9)" = if (method != "pearson") NA
                                    else predict(lm(y ~ x), data.frame(x = 4.5), interval = "confidence", level = 0.9)[2:3])
  }
}
correlation("line", 25, 1, "pearson", FALSE)
correlation("few", 9, 2, "spearman", TRUE)
correlation("some", 22, 2, "kendall", TRUE)
correlation("tied", 70, 0, "spearman", FALSE)
correlation("coarse", 70, 0, "kendall", FALSE)

# R names the side of the distribution function. It sums Kolmogorov's series to about 6 digits,
# and takes an exact p-value from 1.
flipped <- c(TWO_SIDED = "two.sided", LESS = "greater", GREATER = "less")
shape <- function(call, data, exact, ...) {
  for (side in names(flipped)) {
    test <- suppressWarnings(ks.test(..., alternative = flipped[[side]], exact = exact))
    # With ties, R 4.2's exact p-value is right only for its side "greater".
    if (call == "twoSample()" && side == "GREATER") test <- suppressWarnings(ks.test(..2, ..1, alternative = "greater", exact = exact))
    case(sprintf("KolmogorovSmirnov.%s.withMethod(%s).withAlternative(%s).test([%s])", call, if (exact) "EXACT" else "ASYMPTOTIC", side, data),
         statistic = test$statistic, degreesOfFreedom = numeric(), isExact = exact,
         pValue = roughly(test$p.value, if (exact) max(1e-9, 1e-14 / test$p.value) else 1e-4))
  }
}
a <- dataset("a", simulated(30, 0, 1, 1))
b <- dataset("b", simulated(45, 0.3, 1.6, 1))
smooth <- dataset("smooth", simulated(140, 0.1, 1, 6))
short <- dataset("short", simulated(7, 0, 1, 6))
for (exact in c(TRUE, FALSE)) {
  shape("twoSample()", "a, b", exact, a, b)
  shape("against(Normal.of(0, 1.2))", "smooth", exact, smooth, "pnorm", 0, 1.2)
  shape("against(Normal.of(0.55, 1))", "smooth", exact, smooth, "pnorm", 0.55, 1)
  shape("against(Uniform.of(-3, 4))", "short", exact, short, "punif", -3, 4)
}
gaps <- abs(ecdf(a)(sort(c(a, b))) - ecdf(b)(sort(c(a, b))))
case("KolmogorovSmirnov.twoSample().test([a, b])", count = 75, location = sort(c(a, b))[which.max(round(gaps, 12))])

# The p-value is from D'Agostino and Stephens (1986), table 4.9.
anderson <- function(name, groups) {
  dataset(name, groups)
  e <- sort(unlist(lapply(groups, function(g) g - mean(g))))
  n <- length(e)
  u <- pnorm(e / sd(e))
  statistic <- -n - mean((2 * seq_len(n) - 1) * (log(u) + log(1 - rev(u))))
  s <- statistic * (1 + 0.75 / n + 2.25 / n^2)
  p <- c(1 - exp(-13.436 + 101.14 * s - 223.73 * s^2), 1 - exp(-8.318 + 42.796 * s - 59.938 * s^2),
         exp(0.9177 - 4.279 * s - 1.38 * s^2), exp(1.2937 - 5.709 * s + 0.0186 * s^2))[findInterval(s, c(0, 0.2, 0.34, 0.6))]
  case(sprintf("AndersonDarling.normal().test(%s)", name), test_rows(statistic, numeric(), p), count = n,
       skewness = roughly(mean(e^3) / mean(e^2)^1.5, 1e-8), excessKurtosis = roughly(mean(e^4) / mean(e^2)^2 - 3, 1e-8))
}
for (power in c(1.05, 1.8, 2.3, 5)) anderson(paste0("power", 100 * power), list(round((qnorm(ppoints(30)) + 4)^power, 2)))
anderson("grouped", list(a, b))
