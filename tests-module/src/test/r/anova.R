# One-way, Welch, factorial and repeated-measures analysis of variance, from lm, oneway.test, car
# and mauchly.test. Effect sizes and variance components are the textbook formulas.
source("shared.R")
begin("anova")

# The rows of a list of AnovaRow. The effects come first, and are tested against the error.
table_rows <- function(df, ss, effects, error) {
  tested <- function(x) c(x[seq_len(effects)], rep(NA, length(df) - effects))
  f <- (ss / df) / (ss[error] / df[error])
  list(degreesOfFreedom = df, sumOfSquares = ss, meanSquare = ss / df, f = tested(f),
       pValue = tested(pf(f, df, df[error], lower.tail = FALSE)),
       partialEtaSquared = tested(ss / (ss + ss[error])),
       partialOmegaSquared = tested(pmax(0, df * (f - 1)) / (df * f + df[error] + 1)))
}

one_way <- function(name, groups, welch = TRUE) {
  dataset(name, groups)
  long <- stack(setNames(groups, seq_along(groups)))
  table <- anova(lm(values ~ ind, long))
  df <- table$Df
  ss <- table$"Sum Sq"
  ms <- table$"Mean Sq"
  n <- lengths(groups)
  sizes <- list(count = sum(n), etaSquared = ss[1] / sum(ss),
                omegaSquared = (ss[1] - df[1] * ms[2]) / (sum(ss) + ms[2]))
  between <- max(0, (ms[1] - ms[2]) / ((sum(n) - sum(n^2) / sum(n)) / df[1]))
  case(sprintf("OneWayAnova.test(%s)", name),
       test_rows(table$"F value"[1], df, table$"Pr(>F)"[1]), sizes,
       under("table", table_rows(c(df, sum(df)), c(ss, sum(ss)), 1, 2)),
       betweenGroups.sumOfSquares = ss[1], withinGroups.sumOfSquares = ss[2],
       under("groups", group_mean_rows(groups, ms[2], df[2]), label = as.character(seq_along(n))),
       under("varianceComponents", betweenGroups = between, withinGroups = ms[2],
             intraclassCorrelation = between / (between + ms[2])))
  if (welch) {
    case(sprintf("WelchAnova.test(%s)", name), htest_rows(oneway.test(values ~ ind, long)), sizes,
         under("groups", group_mean_rows(groups)))
  }
}

one_way("unbalanced", list(simulated(4, 10), simulated(52, 11, 2), simulated(9, 14, 4), simulated(6, 9)))
one_way("alike", list(c(1, 5, 9), c(2, 5.5), c(3, 4, 8, 6)))
one_way("withSingle", list(c(1, 2, 4), 7, c(3, 5)), welch = FALSE)
case("WelchAnova.test([Summary.of([1,2,4]), Summary.of([3,9])])",
     htest_rows(oneway.test(c(1, 2, 4, 3, 9) ~ c(1, 1, 1, 2, 2))))
case("OneWayAnova.testMeanSquares(12.5, 3.2, 3, 17)",
     test_rows(12.5 / 3.2, c(3, 17), pf(12.5 / 3.2, 3, 17, lower.tail = FALSE)), count = 21,
     under("table", table_rows(c(3, 17, 20), c(37.5, 54.4, 91.9), 1, 2)),
     varianceComponents.betweenGroups = NA)

# A simulated design with so many observations in each cell, the first factor changing fastest.
design <- function(name, levels, sizes) {
  cells <- expand.grid(lapply(levels, seq_len))
  d <- cells[rep(seq_len(nrow(cells)), sizes), , drop = FALSE]
  y <- simulated(nrow(d), 10 + d$a * d$b / 2 - rowSums(d) / 3)
  d[] <- lapply(names(d), function(f) factor(paste0(f, d[[f]])))
  dataset(paste0(name, "Labels"), unname(as.list(d)))
  d$y <- dataset(name, y)
  list(name = name, factors = names(levels), data = d)
}

# Type 1 is from anova, and types 2 and 3 from car::Anova on sum-to-zero contrasts.
factorial <- function(design, type, model = "FULL", formula = NULL, cells = FALSE) {
  d <- design$data
  if (is.null(formula)) {
    formula <- reformulate(paste(design$factors, collapse = if (model == "FULL") "*" else "+"), "y")
  }
  fit <- lm(formula, d)
  table <- if (type == 1) anova(fit) else suppressMessages(car::Anova(fit, type = type))
  table <- table[rownames(table) != "(Intercept)", ]
  effects <- nrow(table) - 1
  whole <- summary(fit)$fstatistic
  groups <- split(d$y, d[design$factors], drop = TRUE, lex.order = TRUE, sep = ", ")
  case(sprintf("FactorialAnova.of(%s).withModel(%s).withSumsOfSquares(TYPE_%s).test(%s, %sLabels)",
               literal(design$factors), model, strrep("I", type), design$name, design$name),
       test_rows(whole[1], whole[2:3], pf(whole[1], whole[2], whole[3], lower.tail = FALSE)),
       count = nrow(d), factors = design$factors, effects.source = rownames(table)[1:effects],
       residual.meanSquare = sigma(fit)^2,
       under("table", table_rows(c(table$Df, nrow(d) - 1),
                                 c(table$"Sum Sq", sum((d$y - mean(d$y))^2)), effects, effects + 1)),
       if (cells) under("cells", label = names(groups),
                        group_mean_rows(groups, sigma(fit)^2, fit$df.residual)) else list())
}

two <- design("two", c(a = 2, b = 3), c(2, 5, 4, 1, 3, 7))
three <- design("three", c(a = 3, b = 2, c = 4), rep(c(2, 4, 1, 3, 2), length.out = 24))
for (type in 1:3) {
  factorial(two, type, cells = type == 2)
  factorial(three, type)
  factorial(three, type, "ADDITIVE")
}
gap <- design("gap", c(a = 3, b = 4), c(2, 3, 2, 4, 0, 2, 3, 1, 2, 2, 3, 0))
for (type in 1:2) factorial(gap, type)
factorial(gap, 3, "ADDITIVE")
# With one observation in each cell, the highest interaction is the residual.
factorial(design("once", c(a = 2, b = 3, c = 3), 1), 3, formula = y ~ (a + b + c)^2)

# R's mauchly.test has the number of conditions in one place of Box's second-order term, where
# the textbook formula has that of the contrasts. So the p-value is the formula's. With three
# conditions the term is 0, and the two are checked to agree.
mauchly_rows <- function(y) {
  test <- mauchly.test(lm(y ~ 1), X = ~1)
  p <- ncol(y) - 1
  n <- nrow(y) - 1
  rho <- 1 - (2 * p^2 + p + 2) / (6 * p * n)
  omega <- (p + 2) * (p - 1) * (p - 2) * (2 * p^3 + 6 * p^2 + 3 * p + 2) / (288 * (n * p * rho)^2)
  df <- p * (p + 1) / 2 - 1
  tails <- pchisq(-n * rho * log(test$statistic), c(df, df + 4), lower.tail = FALSE)
  value <- tails[1] + omega * diff(tails)
  stopifnot(abs(value / test$p.value - 1) < if (p == 2) 1e-12 else 0.05)
  test_rows(test$statistic, df, value)
}

# Greenhouse and Geisser's and Huynh and Feldt's epsilons: from car, or where it gives none, as
# with too few subjects, from the eigenvalues of the contrasts.
epsilons <- function(y, testable) {
  if (testable) {
    within <- data.frame(condition = factor(seq_len(ncol(y))))
    fit <- car::Anova(lm(y ~ 1), idata = within, idesign = ~condition, type = 3)
    return(suppressWarnings(summary(fit, multivariate = FALSE))$pval.adjustments[1, c("GG eps", "HF eps")])
  }
  p <- ncol(y) - 1
  values <- eigen(cov(y %*% contr.poly(ncol(y))))$values
  gg <- sum(values)^2 / (p * sum(values^2))
  c(gg, (nrow(y) * p * gg - 2) / (p * (nrow(y) - 1 - p * gg)))
}

# The p-value of John's test, by simulation. It leaves the other cases their random numbers.
john <- function(y) {
  seed <- .Random.seed
  on.exit(.Random.seed <<- seed)
  mean(replicate(4000, epsilons(matrix(rnorm(length(y)), nrow(y)), FALSE)[1]) <= epsilons(y, FALSE)[1])
}

repeated <- function(name, y) {
  dataset(name, y)
  table <- anova(lm(as.vector(y) ~ factor(col(y)) + factor(row(y))))
  df <- table$Df
  ss <- table$"Sum Sq"
  f <- table$"F value"[1]
  testable <- ncol(y) > 2 && nrow(y) >= ncol(y)
  epsilon <- pmin(epsilons(y, testable), 1)
  corrected <- function(e) {
    rows(epsilon = e, test_rows(f, e * df[-2], pf(f, e * df[1], e * df[3], lower.tail = FALSE)))
  }
  doubtful <- ncol(y) > 2 && (if (testable) mauchly_rows(y)$pValue < 0.05 || epsilon[2] < 0.75 else john(y) < 0.05)
  case(sprintf("RepeatedMeasuresAnova.test(%s)", name), test_rows(f, df[-2], table$"Pr(>F)"[1]),
       conclusionPValue = corrected(if (doubtful) epsilon[1] else if (ncol(y) > 2 && !testable) epsilon[2] else 1)$pValue,
       subjectCount = nrow(y), etaSquared = ss[1] / sum(ss), partialEtaSquared = ss[1] / sum(ss[-2]),
       under("table", table_rows(c(df, sum(df)), c(ss, sum(ss)), 1, 3)),
       under("conditions", group_mean_rows(asplit(y, 2))),
       under("sphericity.greenhouseGeisser", corrected(epsilon[1])),
       under("sphericity.huynhFeldt", corrected(epsilon[2])),
       under("sphericity.mauchly", if (testable) mauchly_rows(y) else list(statistic = NA)))
}

repeated("fiveConditions", simulated_rows(11, c(10, 11, 13, 12, 14)))
repeated("manySubjects", simulated_rows(50, c(10, 10.5, 11)))
repeated("square", simulated_rows(4, c(10, 11, 13, 12)))
repeated("spherical", matrix(simulated(36, rep(1:3, each = 12)), 12))
repeated("twoConditions", simulated_rows(6, c(10, 12)))
repeated("fewSubjects", simulated_rows(4, c(10, 11, 13, 12, 14)))
