# The options of charts, crossed. Each step is written out from docs/charts.md, plants.md and
# quality.md: the scale, what is left out, the lags, the estimate, the limits and their calibration.
source("shared-charts.R")
begin("chart-options")

lambda <- 0.3
transforms <- list(none = identity, LOG = log)

# A point is a matrix of rows. The noise is bounded, so that a robust estimate leaves out only the
# gross outliers that are put in.
process <- function(sizes, p, shift = 0) {
  n <- sum(sizes)
  noise <- matrix(runif(n * p, -1, 1), n) %*% chol(0.7^abs(outer(1:p, 1:p, "-")))
  x <- round(sweep(matrix(filter(noise, 0.3, "recursive"), n) + shift, 2, 10 * (1:p), "+"), 2)
  unname(lapply(split(seq_len(n), rep(seq_along(sizes), sizes)), function(i) x[i, , drop = FALSE]))
}
named <- function(name, points, first = 1) {
  dataset(name, points, paste0("[", paste(Map(subgroup, first - 1 + seq_along(points), points), collapse = ","), "]"))
}
outliers <- c(9, 26)
excluded <- 17
sets <- function(name, p, size, new_sizes, shift) {
  past <- process(rep(size, 40), p)
  if (size == 1) past[outliers] <- lapply(past[outliers], function(x) x + c(30, rep(0, p - 1)))
  list(past = named(paste0(name, "Past"), past), new = named(paste0(name, "New"), process(new_sizes, p, shift), 41),
       further = if (p > 1) named(paste0(name, "Further"), process(rep(size, 24), p)))
}
data <- list(rows = sets("rows", 3, 1, rep(1, 6), 0.8), batches = sets("batches", 3, 5, c(5, 4, 7, 5), 0.4),
             values = sets("values", 1, 1, rep(1, 16), 0.9), lots = sets("lots", 1, 4, c(rep(4, 12), 3, 6), 0.45))

stacked <- function(points) do.call(rbind, points)
centres <- function(points) stacked(lapply(points, colMeans))
sizes <- function(points) sapply(points, nrow)

# Burg's autoregressions of each order, as coefficients, fitted to stretches of centred values.
burg <- function(stretches, lags) {
  orders <- list(numeric())
  for (k in seq_len(lags)) {
    windows <- stacked(lapply(stretches[lengths(stretches) > k], embed, k + 1))
    forward <- windows %*% c(1, -orders[[k]], 0)
    backward <- windows %*% c(0, -rev(orders[[k]]), 1)
    partial <- 2 * sum(forward * backward) / sum(forward^2 + backward^2)
    orders[[k + 1]] <- c(orders[[k]] - partial * rev(orders[[k]]), partial)
  }
  if (length(stretches) == 1) stopifnot(all.equal(orders[[lags + 1]], ar.burg(stretches[[1]], FALSE, lags, demean = FALSE)$ar))
  orders
}

# Returns what turns points into the mean plus their errors of prediction. A row with fewer rows
# before it takes a lower order, scaled to the highest's mean square and to no larger a 95% T².
# Rows outside the fit are scaled by Akaike's factor, and a point that is left out breaks the series.
prediction_errors <- function(points, out, lags) {
  if (lags == 0) return(function(points, out, fitted) points)
  mean <- colMeans(stacked(points[!out]))
  stretches <- lapply(split(points[!out], cumsum(out)[!out]), function(own) sweep(stacked(own), 2, mean))
  models <- lapply(seq_along(mean), function(j) burg(lapply(stretches, function(x) x[, j]), lags))
  errors <- function(stretches, order, from = order) sapply(seq_along(mean), function(j) unlist(lapply(stretches, function(x) {
    if (nrow(x) > from) embed(x[, j], from + 1)[, 1:(order + 1), drop = FALSE] %*% c(1, -models[[j]][[order + 1]])
  })))
  highest <- errors(stretches, lags)
  high <- function(e) quantile(mahalanobis(e, colMeans(highest), cov(highest)), 0.95)
  gains <- lapply(0:lags, function(order) {
    gain <- sqrt(colMeans(highest^2) / colMeans(errors(stretches, order)^2))
    gain * sqrt(min(1, high(highest) / high(sweep(errors(stretches, order, lags), 2, gain, "*"))))
  })
  n <- sum(sizes(points[!out]))
  function(points, out, fitted) {
    seen <- NULL
    lapply(seq_along(points), function(i) {
      own <- stacked(lapply(seq_len(nrow(points[[i]])), function(row) {
        seen <<- tail(rbind(seen, points[[i]][row, ] - mean), lags + 1)
        order <- nrow(seen) - 1
        mean + errors(list(seen), order) * gains[[order + 1]] * if (fitted && !out[i]) 1 else sqrt((n - lags) / (n + lags))
      }))
      if (out[i]) seen <<- NULL
      own
    })
  }
}

# The points as the chart sees them, and which of the past are left out.
prepared <- function(o) {
  own <- lapply(data[[o$data]], lapply, transforms[[o$scale]])
  out <- 1:40 %in% c(if (o$robust) outliers, if (o$exclude) excluded)
  errors <- prediction_errors(own$past, out, o$lags)
  later <- function(points) errors(points, logical(length(points)), FALSE)
  list(past = errors(own$past, out, TRUE), new = later(own$new), further = later(own$further), out = out)
}

settings <- function(o) paste0(
  if (o$lags > 0) sprintf(".withLags(%d)", o$lags), if (o$robust) ".withRobustEstimate()",
  if (o$exclude) sprintf('.withExcluded(["%d"])', excluded), if (o$scale != "none") sprintf(".withScale(%s)", o$scale))

# The moving average of the rows of z, which a row that is left out does not enter.
averaged <- function(z, weight, out = logical(nrow(z))) {
  average <- 0
  for (i in seq_len(nrow(z))) {
    z[i, ] <- weight * z[i, ] + (1 - weight) * average
    if (!out[i]) average <- z[i, ]
  }
  z
}

# Box's scaled chi-square, with the mean and variance of some statistics. None counts for more than
# four times the last that is to be within the limit, less one. Where too many or too few lie beyond
# a far quantile of it, its degrees of freedom fall in steps of 5% until it has the ratio of that
# quantile to a nearer one.
box <- function(x) {
  x <- pmin(x, 4 * sort(x)[length(x) - 1 - ceiling(alpha * length(x))])
  df <- 2 * mean(x)^2 / var(x)
  far <- max(alpha, 8 / length(x))
  above <- sum(x > mean(x) / df * qchisq(1 - far, df))
  fits <- pbinom(above - 1, length(x), far, lower.tail = FALSE) > 0.1 && pbinom(above, length(x), far) >= 0.01
  if (far > 0.05 || fits) return(scaled(mean(x) / df, pchisq, qchisq, df))
  high <- unname(quantile(x, 1 - c(1, 6) * far))
  while (qchisq(1 - far, df) / qchisq(1 - 6 * far, df) < high[1] / high[2]) df <- 0.95 * df
  scaled(high[1] / qchisq(1 - far, df), pchisq, qchisq, df)
}

# Returns what gives points their statistics against a fit: one column, or T² and SPE.
# A fit to part of the `whole` keeps half of each spread that the whole has: for components each
# variable's own, and otherwise what the variables before it leave of it.
scorer <- function(o, used, differences = FALSE, whole = used) {
  weight <- if (o$type == "MEWMA") lambda else 1
  m <- length(used)
  covariance <- function(x) if (o$data == "rows") cov(stacked(x)) else Reduce(`+`, lapply(x, cov)) / length(x)
  s <- if (differences) crossprod(diff(stacked(used))) / (2 * (m - 1)) else covariance(used)
  if (length(whole) > m) for (i in seq_len(nrow(s))) {
    s[i, i] <- s[i, i] + max(0, chol(covariance(whole))[i, i]^2 / 4 - chol(s)[i, i]^2)
  }
  pca <- prcomp(centres(used), scale. = pmax(apply(centres(used), 2, sd), apply(centres(whole), 2, sd) / 2))
  function(points, out = logical(length(points))) {
    if (o$type == "GENERALIZED_VARIANCE") return(cbind(sapply(points, function(x) det(cov(x)) / det(s))))
    z <- averaged(sqrt(sizes(points)) * sweep(centres(points), 2, pca$center), weight, out) * sqrt((2 - weight) / weight)
    if (o$components == 0) return(cbind(mahalanobis(z, FALSE, s)))
    scores <- sweep(z, 2, pca$scale * sqrt(nrow(used[[1]])), "/") %*% pca$rotation
    kept <- seq_len(o$components)
    cbind(colSums((t(scores) / pca$sdev)[kept, , drop = FALSE]^2), rowSums(scores[, -kept, drop = FALSE]^2))
  }
}

# Each tenth against the rest. A moving average starts 3/λ points before its block.
left_out <- function(o, used) stacked(lapply(0:9, function(block) {
  own <- (floor(block * length(used) / 10) + 1):floor((block + 1) * length(used) / 10)
  run <- max(1, own[1] - floor(3 / lambda)):max(own)
  scorer(o, used[-own], whole = used)(used[run])[run %in% own, , drop = FALSE]
}))

remembered <- function(f) {
  force(f)
  known <- list()
  function(...) {
    key <- paste(alpha, ...)
    if (is.null(known[[key]])) known[[key]] <<- f(...)
    known[[key]]
  }
}
mewma_limit <- remembered(mewma_limit)
determinant_null <- remembered(determinant_null)

# The theoretical null distribution of a point of n observations, inside the estimate or new.
theory <- function(o, used, n, inside) {
  m <- length(used)
  total <- sum(sizes(used))
  p <- if (o$components > 0) o$components else 3
  if (o$type == "MEWMA") list(tail = chi_square(p)$tail, limit = mewma_limit(p, lambda, 1 / alpha))
  else if (o$type == "GENERALIZED_VARIANCE") determinant_null(n - 1, total - m, if (inside) "inside" else "outside")
  else if (o$differences) (if (inside) chi_square else f_of(1 + 1 / m, 2 * (m - 1)^2 / (3 * m - 4)))(p)
  else if (o$data == "rows" || o$components > 0) (if (inside) beta_of(m) else f_of(1 + 1 / m, m - 1))(p)
  else f_of(1 + (if (inside) -n else n) / total, total - m)(p)
}

# All the options in pairs, and every combination of the four that choose the kind of limit.
kinds <- list(type = c("T2", "MEWMA", "GENERALIZED_VARIANCE"), data = c("rows", "batches"), calibration = c("none", "blocks", "further", "both"))
crossed <- function(...) do.call(combinations, c(kinds, list(...), allowed = quote(
  (type != "GENERALIZED_VARIANCE" | (data == "batches" & components == 0)) &
  (data == "rows" | !(robust | differences)) & !(differences & components > 0))))
for (o in unique(c(
  crossed(components = c(0, 1, 2), lags = c(0, 1, 2), robust = c(FALSE, TRUE), exclude = c(FALSE, TRUE), differences = c(FALSE, TRUE), scale = names(transforms)),
  crossed(components = c(0, 2), lags = 0, robust = FALSE, exclude = FALSE, differences = FALSE, scale = "none", together = 4)))) {
  # T² and SPE each get half of the rate.
  alpha <- if (o$components > 0) 0.01 else 0.02
  d <- prepared(o)
  used <- d$past[!d$out]
  score <- scorer(o, used, o$differences)
  blocks <- if (o$components > 0 || o$calibration %in% c("blocks", "both")) left_out(o, used)
  sample <- rbind(if (o$calibration %in% c("blocks", "both")) blocks, if (o$calibration %in% c("further", "both")) score(d$further))

  # Calibration sets the limit of a new point of the usual size. Others keep their ratio to it.
  null <- function(n, inside) {
    own <- theory(o, used, n, inside)
    if (is.null(sample)) return(own)
    ratio <- own$limit / theory(o, used, nrow(used[[1]]), FALSE)$limit
    list(limit = ratio * box(sample[, 1])$limit, tail = function(x) box(sample[, 1])$tail(x / ratio))
  }
  residual <- function(inside) box(if (!inside) (if (is.null(sample)) blocks else sample)[, 2]
                                   else if (o$type == "MEWMA") blocks[, 2] else score(used)[, 2])
  judged <- function(points, out, inside) {
    x <- score(points, out)
    limits <- mapply(function(n, own) null(n, own)$limit, sizes(points), inside)
    spe <- if (o$components > 0) sapply(inside, function(own) residual(own)$limit)
    list(statistic = x[, 1], upperLimit = limits, spe = if (o$components > 0) x[, 2], spe_limit = spe,
         isSignal = x[, 1] > limits | (if (o$components > 0) x[, 2] > spe else FALSE))
  }

  call <- sprintf('ControlChart.of(%s).withAlpha(0.02)%s.study(%sPast, ["a","b","c"])', o$type, paste0(
    "", if (o$type == "MEWMA") sprintf(".withLambda(%s)", lambda), if (o$components > 0) sprintf(".withComponents(%d)", o$components),
    if (o$calibration %in% c("blocks", "both")) ".withCalibration()",
    if (o$calibration %in% c("further", "both")) sprintf(".withCalibrationOn(%sFurther)", o$data),
    if (o$differences) ".withSuccessiveDifferences()", settings(o)), o$data)
  # The library's left-out fits add 1e-12 to each variance, and the determinant's tail is an integral.
  close <- function(x) roughly(x, 1e-7)
  past <- judged(d$past, d$out, !d$out)
  case(call, points.statistic = close(past$statistic), points.upperLimit = close(past$upperLimit),
       if (o$components > 0) list(points.companion.upperLimit = close(past$spe_limit)) else list(),
       signals.label = as.character(setdiff(which(past$isSignal), if (o$exclude) excluded)))

  steps <- seq_along(d$new)
  new <- judged(d$new, logical(length(steps)), logical(length(steps)))
  # A plain MEWMA's p-value takes the variance that the average has reached.
  reached <- if (o$type == "MEWMA" && o$components == 0 && is.null(sample)) 1 - (1 - lambda)^(2 * steps) else 1
  case(sprintf("%s.baseline().judge(%sNew)", call, o$data),
       under("points", statistic = close(new$statistic), upperLimit = close(new$upperLimit), isSignal = new$isSignal,
             pValue = roughly(mapply(function(x, n) null(n, FALSE)$tail(x), new$statistic / reached, sizes(d$new)), 1e-6),
             if (o$components == 0) list() else under(
               "companion", statistic = close(new$spe), upperLimit = close(new$spe_limit), pValue = roughly(residual(FALSE)$tail(new$spe), 1e-6))))
}

# Only a long past shows a longer tail, whose fit depends on the rate. One row in 16 here is far out.
long <- matrix(runif(1200, -1, 1), 400)
far <- seq(16, 400, 16)
long[far, ] <- long[far, ] + 14 * cbind(rep_len(c(1, -1), 25), rep_len(c(1, -1), 25), rep_len(c(1, 1, -1, -1), 25))
long <- dataset("long", round(long, 1))
for (o in combinations(type = "T2", data = "rows", components = 0:1, calibrated = c(FALSE, TRUE), allowed = calibrated | components > 0)) {
  alpha <- if (o$components > 0) 0.02 else 0.04
  blocks <- left_out(o, lapply(1:400, function(i) long[i, , drop = FALSE]))
  # The fit goes by quantiles here, so each limit is one.
  stopifnot(apply(blocks, 2, function(x) isTRUE(all.equal(box(x)$limit, unname(quantile(x, 1 - alpha))))))
  case(sprintf("ControlChart.tSquared().withAlpha(0.04)%s%s.study(long).baseline().monitor().observe([1,0,2])",
               if (o$components > 0) ".withComponents(1)" else "", if (o$calibrated) ".withCalibration()" else ""),
       upperLimit = (if (o$calibrated) box(blocks[, 1]) else f_of(401 / 400, 399)(1))$limit,
       companion.upperLimit = if (o$components > 0) box(blocks[, 2])$limit else NA)
}

# Each rule, for the distances z of an unbroken run of points that ends with the one judged.
last <- function(z, count) if (length(z) >= count) tail(z, count) else NA
either <- function(z, holds) isTRUE(holds(z)) || isTRUE(holds(-z))
most <- function(least, among, beyond) function(z) either(z, function(z) tail(z, 1) > beyond && sum(tail(z, among) > beyond) >= least)
patterns <- list(
  EIGHT_ON_ONE_SIDE = most(8, 8, 0), NINE_ON_ONE_SIDE = most(9, 9, 0), TWO_OF_THREE = most(2, 3, 2), FOUR_OF_FIVE = most(4, 5, 1),
  TREND = function(z) either(z, function(z) all(last(diff(z), 5) > 0)),
  ALTERNATING = function(z) isTRUE(all(last(abs(diff(sign(diff(z)))), 12) == 2)),
  NEAR_THE_CENTRE = function(z) isTRUE(all(abs(last(z, 15)) < 1)),
  AWAY_FROM_THE_CENTRE = function(z) isTRUE(all(abs(last(z, 8)) > 1) && length(unique(sign(last(z, 8)))) == 2))
rule_sets <- list(none = character(), westernElectric = c("EIGHT_ON_ONE_SIDE", "TWO_OF_THREE", "FOUR_OF_FIVE"),
                  nelson = c("NINE_ON_ONE_SIDE", "TREND", "ALTERNATING", "TWO_OF_THREE", "FOUR_OF_FIVE", "NEAR_THE_CENTRE", "AWAY_FROM_THE_CENTRE"))

for (o in combinations(
  type = c("INDIVIDUALS", "XBAR_R", "XBAR_S", "EWMA"), data = c("values", "lots"), rules = names(rule_sets), alpha = c(0.0027, 0.05),
  lags = 0:2, robust = c(FALSE, TRUE), exclude = c(FALSE, TRUE), scale = names(transforms),
  allowed = ifelse(type == "EWMA", rules == "none", (type == "INDIVIDUALS") == (data == "values")) & (data == "values" | !robust))) {
  d <- prepared(o)
  sigmas <- if (o$alpha == 0.0027) 3 else qnorm(1 - o$alpha / 2)
  ranges <- o$data == "values" || o$type == "XBAR_R"
  spread_mean <- function(n) if (ranges) d2(pmax(2, n)) else c4(n)
  spread_sd <- function(n) if (ranges) d3(pmax(2, n)) else sqrt(1 - c4(n)^2)
  # No moving range starts at a point that is left out.
  spreads <- function(points, out) {
    if (o$data == "values") ifelse(c(TRUE, head(out, -1)), NA, abs(c(NA, diff(unlist(points)))))
    else sapply(points, if (ranges) function(x) diff(range(x)) else sd)
  }
  centre <- mean(unlist(d$past[!d$out]))
  sigma <- mean(spreads(d$past, d$out)[!d$out], na.rm = TRUE) / spread_mean(nrow(d$past[[1]]))

  judged <- function(points, out, silent) {
    n <- sizes(points)
    weight <- if (o$type == "EWMA") lambda else 1
    value <- drop(averaged(centres(points) - centre, weight, out))
    error <- sigma * sqrt(drop(averaged(cbind(weight / (2 - weight) / n), weight * (2 - weight), out)))
    z <- value / error
    run <- cumsum(out | c(FALSE, head(out, -1)))
    broken <- lapply(seq_along(z), function(i) c(
      if (abs(z[i]) > sigmas) "BEYOND_LIMITS", Filter(function(rule) patterns[[rule]](z[run == run[i] & seq_along(z) <= i]), rule_sets[[o$rules]])))
    spread <- if (o$type == "EWMA") NA else spreads(points, out)
    spread_out <- (abs(spread - spread_mean(n) * sigma) > sigmas * spread_sd(n) * sigma) %in% TRUE
    under("points", statistic = centre + value, upperLimit = near(centre + sigmas * error), rules = as.character(unlist(broken)),
          isSignal = (lengths(broken) > 0 | spread_out) & !silent,
          if (o$type == "EWMA") list()
          else list(companion.upperLimit = near(ifelse(is.na(spread), NA, (spread_mean(n) + sigmas * spread_sd(n)) * sigma))))
  }
  call <- sprintf('ControlChart.of(%s).withAlpha(%s)%s.study(%sPast, ["x"])', o$type, o$alpha, paste0(
    "", if (o$type == "EWMA") sprintf(".withLambda(%s)", lambda), if (o$rules != "none") sprintf(".withRules(Rule.%s())", o$rules), settings(o)), o$data)
  case(call, judged(d$past, d$out, o$exclude & 1:40 == excluded)[c("points.statistic", "points.rules", "points.isSignal")])
  case(sprintf("%s.baseline().judge(%sNew)", call, o$data), judged(d$new, logical(length(d$new)), FALSE))
}
