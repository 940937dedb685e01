# Linear models, from lm, aov, car and emmeans.
source("shared-models.R")
begin("models")

pair_rows <- function(table, adjust) {
  table <- as.data.frame(summary(table, infer = TRUE, level = 0.9, adjust = adjust))
  under("pairs", difference = table$estimate, degreesOfFreedom = table$df, pValue = table$p.value,
        "interval(0.9)" = ends(table$lower.CL, table$upper.CL))
}
eta_interval <- function(f, df1, df2) sapply(c(0.95, 0.05), function(p) {
  if (pf(f, df1, df2) < p) return(0)
  lambda <- root(function(l) pf(f, df1, df2, l) - p, 0, 3000)
  lambda / (lambda + df1 + df2 + 1)
})

# Unbalanced factors with covariates.
d <- data.frame(a = factor(rep(c("p", "q", "r"), c(9, 12, 15))), b = factor(rep(c("u", "v", "v"), 12)),
                x = simulated(36, 10, 2), z = simulated(36))
d$y <- round(d$x * as.integer(d$a) / 4 + as.integer(d$b) + d$z + rnorm(36), 1)
for (right in c("a*b + x", "a*x + b + z", "a*b*x", "a + x*z", "a/b + x", "a + a:x", "a*x - 1")) {
  formula <- as.formula(paste("y ~", right))
  used <- all.vars(formula)
  covariates <- intersect(used, c("x", "z"))
  call <- fitted_call(sprintf('LinearModel.of("y ~ %s", %s)', right, literal(covariates)), d,
                      intersect(used, c("a", "b")), c("y", covariates))
  fit <- lm(formula, d)
  for (type in 1:3) {
    table <- as.data.frame(if (type == 1) anova(fit) else Anova(fit, type = type))[attr(terms(fit), "term.labels"), ]
    case(call(typed(type)), count = 36, rowCount = 36, sumsOfSquares.number = type,
         statistic = summary(fit)$fstatistic[1], degreesOfFreedom = summary(fit)$fstatistic[2:3],
         pValue = do.call(pf, c(as.list(unname(summary(fit)$fstatistic)), lower.tail = FALSE)),
         under("effects", sumOfSquares = table$"Sum Sq", degreesOfFreedom = table$Df, pValue = table$"Pr(>F)",
               errorDegreesOfFreedom = rep(fit$df.residual, nrow(table))))
  }
  means <- suppressMessages(emmeans(fit, "a"))
  means_call <- paste0(call(), '.means(["a"])')
  case(means_call, under("estimates", estimate_rows(means)), decimalMeans = summary(means)$emmean,
       under("trend(2)", estimate_rows(contrast(means, list(c(1, -2, 1))))))
  if ("x" %in% used) {
    case(paste0(call(), '.meansAt("x", 1.5, ["a"])'),
         under("estimates", estimate_rows(suppressMessages(emmeans(fit, "a", at = list(x = 1.5))))))
  }
  for (method in c("bonferroni", "scheffe")) {
    case(sprintf("PostHoc.%s().compare(%s)", method, means_call), pair_rows(pairs(means), method))
  }
}
call <- fitted_call('LinearModel.of("y ~ a*b + x", ["x"])', d, c("a", "b"), c("y", "x"))
fit <- lm(y ~ a * b + x, d)
table <- Anova(fit)[1:4, ]
case(call(), "effects.partialEtaSquaredInterval(0.9)" = roughly(mapply(eta_interval, table$F, table$Df, fit$df.residual), 1e-6))
case(sprintf('PostHoc.bonferroni().compare(%s.means(["b","a"]), "b")', call()), pair_rows(pairs(emmeans(fit, ~ a | b)), "bonferroni"))

# Regression, with each factor coded against its first level. Rows are listed cell by cell.
for (right in c("x + z", "x + a + a:x", "powers(x, 3)", "0 + x")) {
  formula <- as.formula(paste("y ~", sub("powers(x, 3)", "poly(x, 3, raw = TRUE)", right, fixed = TRUE)))
  used <- all.vars(formula)
  covariates <- intersect(used, c("x", "z"))
  fit <- lm(formula, d, contrasts = if ("a" %in% used) list(a = "contr.treatment"))
  s <- summary(fit)
  case(fitted_call(sprintf('LinearModel.of("y ~ %s", %s)', right, literal(covariates)), d, intersect(used, "a"),
                   c("y", covariates), "regress")(),
       test_rows(s$fstatistic[1], s$fstatistic[2:3], do.call(pf, c(as.list(unname(s$fstatistic)), lower.tail = FALSE))),
       rSquared = s$r.squared, adjustedRSquared = s$adj.r.squared, residualStandardDeviation = s$sigma,
       "rSquaredInterval(0.9)" = share_interval(s$r.squared, s$fstatistic[2], s$fstatistic[3]),
       under("coefficients", value = s$coefficients[, 1], standardError = s$coefficients[, 2],
             pValue = s$coefficients[, 4], "interval(0.9)" = t(confint(fit, level = 0.9))),
       under("analysisOfVariance.fittedValues", fitted = fitted(fit), residuals = resid(fit)))
}

# A split plot and a strip plot.
plots <- expand.grid(n = factor(1:3), v = factor(1:2), block = factor(1:4))
plots$y <- round(rnorm(4)[plots$block] * 3 + rnorm(8)[plots$block:plots$v] * 2 + as.integer(plots$n) + rnorm(24), 1)
for (error in c("block/v", "block/(v*n)")) {
  text <- sprintf("y ~ v*n + Error(%s)", error)
  fit <- do.call(aov, list(as.formula(text), plots))
  table <- do.call(rbind, lapply(summary(fit), function(stratum) as.data.frame(stratum[[1]])))
  call <- fitted_call(sprintf('LinearModel.of("%s", [])', text), plots, c("v", "n", "block"), "y")
  tested <- !is.na(table$"F value")
  for (type in 2:3) {
    case(call(typed(type)), table.sumOfSquares = c(table$"Sum Sq", sum(table$"Sum Sq")), effects.pValue = table$"Pr(>F)"[tested],
         pValue = min(1, 3 * table$"Pr(>F)", na.rm = TRUE))
  }
  cells <- suppressMessages(emmeans(fit, ~ v | n))
  case(sprintf('PostHoc.bonferroni().compare(%s.means(["n","v"]), "n")', call()), pair_rows(pairs(cells), "bonferroni"))
  case(paste0(call(), '.means(["n","v"])'), under("estimates", estimate_rows(cells)))
}

# Two factors between subjects in unequal groups, and two within.
people <- data.frame(g = factor(rep(c("a", "b", "c"), c(5, 7, 6))), s = factor(rep(c("f", "m"), 9)))
y <- simulated_rows(18, c(10, 11, 13, 10, 12, 12)) + as.integer(people$g)
within <- expand.grid(hour = factor(1:3), phase = factor(c("one", "two")))
fit <- lm(y ~ g * s, people)
call <- fitted_call('LinearModel.of("y ~ g*s", []).withWithinFactor("phase", ["one","two"]).withWithinFactor("hour", ["1","2","3"])',
                    cbind(people, as.data.frame(y)), c("g", "s"), paste0("V", 1:6))
for (type in 2:3) {
  s <- suppressWarnings(summary(Anova(fit, idata = within, idesign = ~ phase * hour, type = type), multivariate = FALSE))
  table <- unclass(s$univariate.tests)[-1, ]
  corrected <- function(column, otherwise) c(rep(NA, 3), otherwise[4:7], unclass(s$pval.adjustments)[, column])
  errors <- sum(unique(table[, "Error SS"]))
  case(call(typed(type)), rowCount = 18, count = 108,
       under("effects", sumOfSquares = table[, "Sum Sq"], errorDegreesOfFreedom = table[, "den Df"], pValue = table[, "Pr(>F)"],
             generalizedEtaSquared = table[, "Sum Sq"] / (table[, "Sum Sq"] + errors),
             sphericity.greenhouseGeisser.pValue = corrected("Pr(>F[GG])", table[, "Pr(>F)"]),
             sphericity.huynhFeldt.pValue = corrected("Pr(>F[HF])", table[, "Pr(>F)"]),
             sphericity.mauchly.statistic = c(rep(NA, 7), unclass(s$sphericity.tests)[, 1])))
  case(paste0(call(typed(type)), ".withCorrection(HUYNH_FELDT)"), 'conclusionPValue("g:hour")' = unclass(s$pval.adjustments)["g:hour", "Pr(>F[HF])"])
}
grid <- ref_grid(fit, mult.levs = list(hour = 1:3, phase = c("one", "two")))
cells <- suppressMessages(emmeans(grid, ~ hour * g))
case(paste0(call(), '.means(["g","hour"])'), under("estimates", estimate_rows(cells)))
case(sprintf('PostHoc.bonferroni().compare(%s.means(["g","hour"]))', call()), pair_rows(pairs(cells), "bonferroni"))
case(paste0("rows", made), count = nrow(people), cellCount = nrow(unique(people)))

# Dunnett's comparisons of adjusted means, which are correlated unequally. Up to three comparisons
# are exact. With more, Hsu's approximation is held to the multivariate t, which R simulates.
for (groups in 3:5) {
  e <- data.frame(a = factor(rep(letters[1:groups], c(4, 6, 5, 8, 7)[1:groups])))
  e$x <- round(rnorm(nrow(e)) + 0.7 * as.integer(e$a), 1)
  e$y <- round(e$x + 0.4 * as.integer(e$a) + rnorm(nrow(e)), 1)
  fit <- lm(y ~ a + x, e, contrasts = list(a = "contr.treatment"))
  t <- summary(fit)$coefficients[2:groups, 3]
  p <- sapply(t, function(one) 1 - mvtnorm::pmvt(
    upper = rep(one, groups - 1), df = fit$df.residual, corr = cov2cor(vcov(fit)[2:groups, 2:groups]),
    algorithm = if (groups < 5) mvtnorm::TVPACK(1e-14) else mvtnorm::GenzBretz(1e6, 1e-6)))
  call <- fitted_call('LinearModel.of("y ~ a + x", ["x"])', e, "a", c("y", "x"))
  case(sprintf('PostHoc.dunnett("a").withAlternative(GREATER).compare(%s.means(["a"]))', call()),
       under("pairs", statistic = t, pValue = roughly(p, if (groups < 5) 1e-8 else 0.01)))
}
