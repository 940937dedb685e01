# Control charts. Base R has none, so these are the textbook formulas: the limits of Tracy, Young
# and Mason (1992) and Alt (1985), the decomposition of Mason, Tracy and Young (1995), and the
# MEWMA of Lowry and others (1992) with Rigdon's (1995) run length.
source("shared-charts.R")
begin("charts")

alpha <- 0.02
variables <- dataset("variables", c("x1", "x2", "x3"))
centre <- c(10, 20, 30)

# What T² loses without each variable.
losses <- function(d, s) sapply(seq_along(d), function(i) {
  mahalanobis(d, FALSE, s) - mahalanobis(d[-i], FALSE, s[-i, -i, drop = FALSE])
})

# A point with the deviation d, whose covariance is s.
point <- function(d, s, null) {
  z <- d / sqrt(diag(s))
  cause <- ifelse(z^2 > null(1)$limit, "ALONE", "NONE")
  rest <- which(cause == "NONE")
  if (length(rest) >= 2) {
    cause[rest[losses(d[rest], s[rest, rest]) > null(1, length(rest) - 1)$limit]] <- "RELATION"
  }
  t2 <- mahalanobis(d, FALSE, s)
  list(statistic = t2, upperLimit = null(length(d))$limit, pValue = null(length(d))$tail(t2),
       contributions.value = losses(d, s), contributions.deviation = z, contributions.cause = cause)
}

joined <- function(points) {
  sapply(names(points[[1]]), function(row) unlist(lapply(points, `[[`, row)), simplify = FALSE)
}

baseline_rows <- function(count, mean, s) {
  under("baseline", count = count, "mean(0)" = mean[1], "mean(2)" = mean[3],
        "covariance(1, 1)" = s[2, 2], "covariance(0, 2)" = s[1, 3])
}

study_rows <- function(points, excluded = 0) {
  all <- joined(points)
  out <- seq_along(points) %in% excluded
  rows(under("points", all, isExcluded = out),
       signals.label = as.character(which(all$statistic > all$upperLimit & !out)),
       under("baseline.history", all[c("statistic", "upperLimit")], isExcluded = out))
}

chart <- sprintf("ControlChart.tSquared().withAlpha(%s)", alpha)
past <- simulated_rows(14, centre)
past[5, ] <- past[5, ] + c(7, 0, 0)
past[11, ] <- centre + c(0, 3, -5)
dataset("past", past)

individuals <- function(call, used, s, inside, df) {
  m <- length(used)
  mean <- colMeans(past[used, ])
  outside <- f_of((m + 1) / m, df)
  points <- lapply(1:14, function(i) point(past[i, ] - mean, s, if (i %in% used) inside else outside))
  case(paste0(call, ".study(past)"), study_rows(points, setdiff(1:14, used)), baseline_rows(m, mean, s),
       phase = 1, pastCount = 14, count = 14, commonLimit = inside(3)$limit)
  for (new in list(c(10, 26, 22), c(19, 24.5, 24))) {
    case(sprintf("%s.study(past).baseline().monitor().observe(%s)", call, literal(new)),
         point(new - mean, s, outside), size = 1, label = "1")
  }
}
individuals(chart, 1:14, cov(past), beta_of(14), 13)
individuals(paste0(chart, '.withExcluded(["5"])'), (1:14)[-5], cov(past[-5, ]), beta_of(13), 12)
# Successive differences: chi-square in Phase I, and after it the degrees of freedom of docs/charts.md.
individuals(paste0(chart, ".withSuccessiveDifferences()"), 1:14, crossprod(diff(past)) / 26, chi_square,
            2 * 13^2 / (3 * 14 - 4))

long <- dataset("long", simulated_rows(50, centre))
case(sprintf("Baseline.ofIndividuals(VectorSummary.of(long)).withChart(%s).monitor().observe([11,17,36])", chart),
     point(c(11, 17, 36) - colMeans(long), cov(long), f_of(51 / 50, 49)))

batches <- Map(function(n, shift, sd) simulated_rows(n, centre + c(shift, 0, 0), sd),
               c(5, 4, 7, 5, 6, 4), c(0, 0, 0, 2.5, 0, 0), c(1, 1, 1, 1, 2.5, 1))
dataset("batches", batches, paste0("[", paste(Map(subgroup, 1:6, batches), collapse = ","), "]"))
new <- simulated_rows(6, centre + c(0, 3, 0), 1.5)
dataset("new", new, subgroup("new", new))
sizes <- sapply(batches, nrow)
total <- sum(sizes)
df <- total - 6
grand <- colMeans(do.call(rbind, batches))
within <- Reduce(`+`, lapply(batches, function(b) (nrow(b) - 1) * cov(b))) / df
case(paste0(chart, ".study(batches, variables)"), points.size = sizes, baseline_rows(total, grand, within),
     study_rows(lapply(batches, function(b) point(colMeans(b) - grand, within / nrow(b), f_of(1 - nrow(b) / total, df)))))
case(paste0(chart, ".study(batches, variables).baseline().monitor().observe(new)"), size = 6, label = "new",
     point(colMeans(new) - grand, within / 6, f_of(1 + 6 / total, df)))
case("Subgroup.of(\"b\", [[1,2],[3,4],[5,7]])", size = 3)

sigma <- dataset("sigma", rbind(c(1, 1.2, 1.1), c(1.2, 4, 3.6), c(1.1, 3.6, 9)))
known <- "Baseline.known(variables, [10,20,30], sigma)"
case(sprintf("%s.withChart(%s).monitor().observe(new)", known, chart),
     point(colMeans(new) - centre, sigma / 6, chi_square))
# So strongly correlated that the library refines its factor.
tight <- dataset("tight", rbind(c(1, 1.998, 0.3), c(1.998, 4, 0.62), c(0.3, 0.62, 9)))
case(sprintf("Baseline.known(variables, [10,20,30], tight).withChart(%s).monitor().observe([11,21.7,28])", chart),
     point(c(1, 1.7, -2), tight, chi_square))

# The generalized variance, in both phases and against known parameters.
spread_point <- function(x, s, phase) {
  null <- determinant_null(nrow(x) - 1, df, phase)
  ratio <- det(cov(x)) / det(s)
  list(statistic = ratio, upperLimit = null$limit, pValue = null$tail(ratio))
}
spread <- sprintf("ControlChart.generalizedVariance().withAlpha(%s)", alpha)
case(paste0(spread, ".study(batches, variables)"), study_rows(lapply(batches, spread_point, within, "inside")))
case(paste0(spread, ".study(batches, variables).baseline().monitor().observe(new)"),
     spread_point(new, within, "outside"), contributions.value = numeric())
case(sprintf("%s.withChart(%s).monitor().observe(new)", known, spread), spread_point(new, sigma, "known"))

# MEWMA. The statistic takes the steady-state covariance, and the p-value the one reached so far. An
# excluded point does not enter the average of later ones.
lambda <- 0.2
limit <- mewma_limit(3, lambda, 1 / alpha)
average <- 0
steps <- 0
points <- list()
for (i in 1:14) {
  z <- lambda * (past[i, ] - colMeans(past[-5, ])) + (1 - lambda) * average
  this <- point(z, cov(past[-5, ]) * lambda / (2 - lambda), chi_square)
  this$upperLimit <- limit
  this$pValue <- pchisq(this$statistic / (1 - (1 - lambda)^(2 * (steps + 1))), 3, lower.tail = FALSE)
  points[[i]] <- this
  if (i != 5) {
    average <- z
    steps <- steps + 1
  }
}
mewma <- sprintf("ControlChart.mewma(%s).withRunLength(%s)", lambda, 1 / alpha)
case(mewma, alpha = alpha, lambda = lambda)
case(paste0(mewma, '.withExcluded(["5"]).study(past)'), study_rows(points, 5))
case(sprintf("%s.withChart(ControlChart.mewma(0.05).withRunLength(370)).monitor().observe([11,19,33])", known),
     statistic = 0.05 * 1.95 * mahalanobis(c(11, 19, 33), centre, sigma), upperLimit = mewma_limit(3, 0.05, 370))

# The control ellipse for a correlation of 0.6, by the Cholesky factor of the correlation matrix.
angle <- 2 * pi * (0:5) / 5
case('Baseline.known(["a","b"], [0,0], [[1,1.2],[1.2,4]])',
     "controlEllipse(9, 5)" = 3 * t(chol(rbind(c(1, 0.6), c(0.6, 1)))) %*% rbind(cos(angle), sin(angle)))

# A new point without its second variable is judged on the others.
case(sprintf("%s.study(past).baseline().monitor().observe(Subgroup.withGaps(\"gap\", [[12,NaN,25]]))", chart),
     point(c(12, 25) - colMeans(past)[-2], cov(past)[-2, -2], f_of(15 / 14, 13))[1:3], "mean(2)" = 25)

# Principal components, from prcomp. The residual's limit is Box's scaled chi-square.
wide <- dataset("wide", simulated_rows(12, 1:15))
pca <- prcomp(wide, scale. = TRUE)
t2 <- rowSums(scale(pca$x[, 1:2])^2)
spe <- rowSums(pca$x[, -(1:2)]^2)
g <- var(spe) / (2 * mean(spe))
h <- 2 * mean(spe)^2 / var(spe)
case(paste0(chart, ".withComponents(2).study(wide)"), baseline.components = 2, points.statistic = t2,
     commonLimit = 121 / 12 * qbeta(1 - alpha / 2, 1, 4.5),
     under("points.companion", statistic = spe, upperLimit = rep(g * qchisq(1 - alpha / 2, h), 12),
           pValue = pchisq(spe / g, h, lower.tail = FALSE)))

# Calibration: each tenth against the rest, and the same scaled chi-square.
scores <- unlist(lapply(split(1:50, rep(1:10, each = 5)), function(out) mahalanobis(long[out, ], colMeans(long[-out, ]), cov(long[-out, ]))))
case(paste0(chart, ".withCalibration().study(long).baseline().monitor().observe([11,17,36])"),
     upperLimit = var(scores) / (2 * mean(scores)) * qchisq(1 - alpha, 2 * mean(scores)^2 / var(scores)))

# One lag, by ar.burg, for a single variable. The first row's error is scaled to the others' spread.
series <- dataset("series", matrix(round(arima.sim(list(ar = 0.8), 40), 2)))
x <- series[, 1] - mean(series)
errors <- x[-1] - ar.burg(x, aic = FALSE, order.max = 1, demean = FALSE)$ar * x[-40]
case(paste0(chart, ".withLags(1).study(series)"), baseline.lags = 1,
     "baseline.covariance(0, 0)" = roughly(var(c(x[1] * sqrt(mean(errors^2) / mean(x^2)), errors)), 0.02))

# Three signals with one point between them are one episode.
case(paste0('Baseline.known(["x"], [0], [[1]]).judge([', paste(Map(subgroup, 1:6, lapply(c(0, 5, 6, 0, 4, 1), matrix)), collapse = ","), "])"),
     signalCount = 3, earlierCount = 0, under("episodes", firstIndex = 1, lastIndex = 4, signalCount = 3))
case('Baseline.known(["x"], [0], [[1]]).monitor()', count = 0, signalCount = 0)
