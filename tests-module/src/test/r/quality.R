# Charts of one variable, capability and gauges. Base R has none, so these are the formulas of
# Montgomery (2013).
source("shared-charts.R")
begin("quality")

band <- function(value, centre, margin, floor = -Inf) {
  list(statistic = near(value), centre = near(centre + 0 * margin), upperLimit = near(centre + margin), lowerLimit = near(pmax(floor, centre - margin)))
}

groups <- lapply(c(5, 4, 9, 5, 12, 3), simulated, 50, 2)
n <- lengths(groups)
x <- unlist(groups)
dataset("lots", NULL, paste0("[", paste(sprintf('Subgroup.of("%d", %s)', 1:6, sapply(groups, function(g) literal(matrix(g)))), collapse = ","), "]"))
for (type in c("XBAR_R", "XBAR_S")) {
  ranges <- type == "XBAR_R"
  spread <- sapply(groups, if (ranges) function(g) diff(range(g)) else sd)
  m <- if (ranges) d2(n) else c4(n)
  s <- if (ranges) d3(n) else sqrt(1 - c4(n)^2)
  sigma <- weighted.mean(spread / m, (m / s)^2)
  tail <- function(w) if (ranges) ptukey(w, n, Inf, lower.tail = FALSE) else pchisq((n - 1) * w^2, n - 1, lower.tail = FALSE)
  means <- sapply(groups, mean)
  case(sprintf('ControlChart.of(%s).study(lots, ["x"])', type),
       under("points.value", band(means, mean(x), 3 * sigma / sqrt(n)), pValue = near(2 * pnorm(-abs(means - mean(x)) / sigma * sqrt(n)))),
       under("points.companion", band(spread, m * sigma, 3 * s * sigma, 0), pValue = near(tail(spread / sigma))),
       falseAlarmRate = roughly(mean(1 - (1 - 2 * pnorm(-3)) * (tail(pmax(0, m - 3 * s)) - tail(m + 3 * s))), 1e-5))
}

dataset("singles", matrix(x))
moving <- mean(abs(diff(x))) / d2(2)
case('ControlChart.of(INDIVIDUALS).study(singles, ["x"])', under("points.value", band(x, mean(x), rep(3 * moving, length(x)))),
     points.companion.statistic = c(NA, abs(diff(x))))
reach <- d2(2) + 3 * d3(2)
case("ControlChart.of(INDIVIDUALS)", rules.number = 1,
     "falseAlarmRate(1)" = near(1 - integrate(function(z) dnorm(z) * (pnorm(z + reach) - pnorm(z - reach)), -3, 3)$value))
case('ControlChart.of(EWMA).withLambda(0.2).study(singles, ["x"])',
     under("points.value", band(as.vector(filter(0.2 * x, 0.8, "recursive", init = mean(x))), mean(x),
                                3 * moving * sqrt(0.2 / 1.8 * (1 - 0.8^(2 * seq_along(x)))))))

grouped <- function(start, labels, values) paste0(start, paste(sprintf(".add(%s, %s)", labels, sapply(values, literal)), collapse = ""))
dataset("byLot", NULL, grouped("GroupedData.empty()", sprintf('"%d"', 1:6), groups))
N <- length(x)
df <- N - 6
within <- sqrt(sum((n - 1) * sapply(groups, var)) / df) / c4(df + 1)
chi <- function(index, df) index * sqrt(qchisq(c(0.05, 0.95), df) / df)
bissell <- function(index, df) index + c(-1, 1) * qnorm(0.95) * sqrt(1 / (9 * N) + index^2 / (2 * df))
room <- min(mean(x) - 47, 58 - mean(x))
xi <- (mean(x) - 52)^2 / var(x)
indices <- c(11 / 6 / within, room / 3 / within, 11 / 6 / sd(x), room / 3 / sd(x), 11 / 6 / sqrt(sum((x - 52)^2) / (N - 1)))
case("Capability.between(47, 58).withTarget(52).study(byLot)", mean = mean(x), values = x, sigmaWithin = within, sigmaOverall = sd(x),
     indices.value = indices,
     "indices.interval(0.9)" = c(chi(indices[1], df), bissell(indices[2], df), chi(indices[3], N - 1), bissell(indices[4], N - 1),
                                 chi(indices[5], N * (1 + xi)^2 / (1 + 2 * xi))),
     "expectedWithin(BELOW)" = pnorm(47, mean(x), within), "expectedOverall(ABOVE)" = pnorm(58, mean(x), sd(x), FALSE),
     "observed(BELOW)" = sum(x < 47), under("specification", lowerLimit = 47, upperLimit = 58, target = 52))
case(sprintf("Capability.atMost(58).study(%s)", literal(x)), sigmaWithin = near(moving), indices.value = near((58 - mean(x)) / 3 / c(moving, sd(x))))

for (interplay in c(0, 1)) {
  d <- expand.grid(trial = 1:3, part = factor(1:6), operator = factor(1:4))
  d$y <- round(4 * rnorm(6)[d$part] + rnorm(4)[d$operator] + interplay * rnorm(24)[d$part:d$operator] + rnorm(72, 0, 0.5), 2)
  cells <- split(d$y, list(d$part, d$operator))
  name <- paste0("gauge", interplay)
  dataset(name, NULL, grouped('GroupedData.empty("y", ["part","operator"])', sapply(strsplit(names(cells), ".", fixed = TRUE), literal), cells))
  full <- anova(lm(y ~ part * operator, d))
  # The second level reverses the decision to pool.
  for (level in c(0.05, if (interplay == 0) 0.999 else 1e-40)) {
    pooled <- full$"Pr(>F)"[3] > level
    ms <- (if (pooled) anova(lm(y ~ part + operator, d)) else full)$"Mean Sq"
    error <- ms[length(ms)]
    v <- c(part = (ms[1] - ms[3]) / 12, operator = (ms[2] - ms[3]) / 18, both = (ms[3] - error) / 3)
    v <- pmax(v, 0)
    gauge <- error + v[["operator"]] + v[["both"]]
    case(sprintf("GaugeStudy.crossed().withAlpha(%s).withTolerance(30).study(%s, \"part\", \"operator\")", level, name),
         isPooled = pooled, interactionPValue = full$"Pr(>F)"[3],
         table.f = c(ms[1:2] / ms[3], if (!pooled) ms[3] / error, NA, NA),
         "variance(PART)" = v[["part"]], "variance(INTERACTION)" = v[["both"]], "variance(GAUGE)" = gauge,
         "percentOfStudyVariation(GAUGE)" = 100 * sqrt(gauge / (gauge + v[["part"]])), "percentOfTolerance(GAUGE)" = 20 * sqrt(gauge),
         distinctCategories = floor(sqrt(2 * v[["part"]] / gauge)))
  }
}

# The options of capability, crossed. With one limit, Cpm takes the room from the target to it.
for (o in combinations(limits = c("between(47, 58)", "atLeast(47)", "atMost(58)"), target = c(NA, 51.5), subgroups = c(FALSE, TRUE), together = 3)) {
  limits <- c(if (o$limits != "atMost(58)") 47, if (o$limits != "atLeast(47)") 58)
  sigma <- if (o$subgroups) within else moving
  width <- if (length(limits) == 2) diff(limits) else NA
  nearer <- min(abs(limits - mean(x)))
  case(sprintf("Capability.%s%s.study(%s)", o$limits, if (is.na(o$target)) "" else ".withTarget(51.5)", if (o$subgroups) "byLot" else literal(x)),
       cp.value = near(width / 6 / sigma), cpk.value = near(nearer / 3 / sigma), pp.value = width / 6 / sd(x), ppk.value = nearer / 3 / sd(x),
       cpm.value = mean(abs(limits - o$target)) / 3 / sqrt(sum((x - o$target)^2) / (N - 1)))
}
