# The options of linear models, three at a time: from anova, car::Anova and emmeans.
source("shared-models.R")
begin("model-options")

# Subjects with the factors a and b and a covariate far from 0, each measured at three times.
subjects <- function(sizes) {
  d <- expand.grid(a = factor(c("p", "q", "r")), b = factor(c("u", "v")))[rep(1:6, sizes), ]
  d$x <- simulated(nrow(d), 8 + as.integer(d$a) / 2, 2)
  d$Y <- round(simulated_rows(nrow(d), c(10, 10, 10)) + outer(d$x, c(0.1, 0.2, 0.4)) + as.integer(d$a) / 2, 1)
  d$y <- d$Y[, 3]
  d
}
frames <- list(balanced = subjects(rep(3, 6)), unbalanced = subjects(c(2, 5, 3, 4, 2, 4)))
sides_of <- c(none = "a*b", shared = "a*b + x", own = "a*b + a*x")
times <- data.frame(t = factor(1:3))

# A fit's terms with their degrees of freedom and sums of squares.
squares <- function(fit, type) {
  table <- as.data.frame(if (type == 1) anova(fit) else Anova(fit, type = type))[attr(terms(fit), "term.labels"), ]
  data.frame(source = rownames(table), df = table$Df, ss = table$"Sum Sq")
}
tested <- function(lines, error, df, gg = 1, hf = 1) {
  data.frame(lines, error_df = df, f = lines$ss / lines$df / (error / df), gg = gg, hf = hf)
}

# Each layout gives its effects, its means for any values of the covariate, and the library's call.
single <- function(d, right, type) {
  fit <- lm(as.formula(paste("y ~", right)), d)
  list(effects = tested(squares(fit, type), deviance(fit), fit$df.residual),
       means = function(factor, at) emmeans(fit, factor, at = at))
}

# The stratum between subjects is the analysis of their means.
between <- function(d, right, type) {
  d$y <- rowMeans(d$Y)
  own <- single(d, right, type)
  own$effects$ss <- 3 * own$effects$ss
  own
}

# The lines within subjects add up over orthonormal contrasts of the times. Time itself is the
# intercept, which type 3 takes with the covariate centred, as afex advises.
within <- function(d, right, type) {
  fits <- lapply(1:2, function(j) lm(as.formula(paste("y ~", right)), transform(d, y = drop(Y %*% contr.poly(3)[, j]))))
  intercept <- function(fit) {
    if (type < 3) return(nobs(fit) * mean(fit$model$y)^2)
    Anova(lm(formula(fit), transform(d, y = fit$model$y, x = x - mean(x))), type = 3)["(Intercept)", "Sum Sq"]
  }
  each <- lapply(fits, squares, type)
  lines <- data.frame(source = c("t", paste0(each[[1]]$source, ":t")), df = 2 * c(1, each[[1]]$df),
                      ss = c(sum(sapply(fits, intercept)), each[[1]]$ss + each[[2]]$ss))
  fit <- lm(as.formula(paste("Y ~", right)), d)
  epsilon <- suppressWarnings(summary(Anova(fit, idata = times, idesign = ~t), multivariate = FALSE))$pval.adjustments
  list(effects = rbind(between(d, right, type)$effects,
                       tested(lines, sum(sapply(fits, deviance)), 2 * fit$df.residual, epsilon[1, "GG eps"], min(1, epsilon[1, "HF eps"]))),
       means = function(factor, at) emmeans(ref_grid(fit, mult.levs = list(t = 1:3), at = at), factor))
}

long <- function(d) cbind(d[rep(seq_len(nrow(d)), 3), c("a", "b", "x")], id = seq_len(nrow(d)),
                          t = factor(col(d$Y)), y = as.vector(d$Y), row.names = NULL)

# With Error(id), the stratum within subjects is the analysis of the deviations from their means.
# Its epsilons are those of the same subjects' multivariate fit.
strata <- function(d, right, type) {
  fit <- lm(y ~ a * t, transform(long(d), y = y - ave(y, id)))
  df <- 2 * (nrow(d) - 3)
  upper <- between(d, right, type)
  epsilon <- utils::tail(within(d, right, type)$effects, 1)
  list(effects = rbind(upper$effects, tested(squares(fit, type)[-1, ], deviance(fit), df, epsilon$gg, epsilon$hf)),
       means = function(factor, at) {
         if (factor == "a") upper$means(factor, at)
         else emmeans(ref_grid(fit, df = df, vcov. = vcov(fit) * fit$df.residual / df), "t")
       })
}

calls <- list()
call_of <- function(o, right) {
  d <- frames[[o$sizes]]
  x <- if (o$covariate == "none") character() else "x"
  model <- sprintf('LinearModel.of("y ~ %s%s", %s)%s', right, if (o$layout == "strata") " + t + a:t + Error(id)" else "",
                   if (length(x)) '["x"]' else "[]", if (o$layout == "within") '.withWithinFactor("t", ["1","2","3"])' else "")
  key <- paste(model, o$sizes)
  if (is.null(calls[[key]])) calls[[key]] <<- switch(o$layout,
    single = fitted_call(model, d, c("a", "b"), c("y", x)),
    within = fitted_call(model, cbind(d[c("a", "b", "x")], as.data.frame(d$Y)), c("a", "b"), c("V1", "V2", "V3", x)),
    strata = fitted_call(model, long(d), c("a", "b", "t", "id"), c("y", x)))
  calls[[key]](typed(o$type))
}

analysis <- function(o) {
  right <- paste0(sides_of[[o$covariate]], if (!o$intercept) " - 1")
  # Types 2 and 3 adjust a for b, whose levels span the intercept. So without one they still test
  # whether a's means differ, where car tests whether they are 0.
  c(get(o$layout)(frames[[o$sizes]], if (o$type == 1) right else sides_of[[o$covariate]], o$type), call = call_of(o, right))
}

for (o in combinations(type = 1:3, covariate = names(sides_of), layout = c("single", "within", "strata"), sizes = names(frames),
                       intercept = c(TRUE, FALSE), correction = c("", "GREENHOUSE_GEISSER", "HUYNH_FELDT", "NONE"),
                       allowed = (intercept | layout == "single") & (correction != "") == (layout != "single"), together = 3)) {
  fit <- analysis(o)
  e <- fit$effects
  tail <- function(epsilon) pf(e$f, epsilon * e$df, epsilon * e$error_df, lower.tail = FALSE)
  subject_count <- nrow(frames[[o$sizes]])
  judged <- tail(switch(o$correction, HUYNH_FELDT = e$hf, GREENHOUSE_GEISSER = e$gg, 1))
  case(paste0(fit$call, if (o$correction != "") sprintf(".withCorrection(%s)", o$correction)),
       under("effects", source = e$source, degreesOfFreedom = e$df, errorDegreesOfFreedom = e$error_df,
             sumOfSquares = e$ss, pValue = tail(1)),
       if (o$layout == "single") list() else list(pValue = min(1, nrow(e) * judged)),
       under("findings", pValue = judged, evidence.pValue = judged, evidence.statistics.value = e$f, count = rep(subject_count, nrow(e))),
       if (o$layout != "single") setNames(as.list(judged), sprintf('conclusionPValue("%s")', e$source)) else list())
}

# The tail of the largest t among the comparisons of three means. Dunnett's two are bivariate t.
family_tail <- function(method, df, correlation) {
  inside <- function(lower, upper) mvtnorm::pmvt(rep(lower, 2), rep(upper, 2), df = df, corr = rbind(c(1, correlation), c(correlation, 1)))[1]
  Vectorize(switch(method,
    tukey = function(t) ptukey(sqrt(2) * abs(t), 3, df, lower.tail = FALSE),
    bonferroni = , holm = function(t) min(1, 6 * pt(-abs(t), df)),
    scheffe = function(t) pf(t^2 / 2, 2, df, lower.tail = FALSE),
    TWO_SIDED = function(t) 1 - inside(-abs(t), abs(t)),
    GREATER = function(t) 1 - inside(-Inf, t),
    LESS = function(t) 1 - inside(t, Inf)))
}

# A method that is named by a side is Dunnett's. Within subjects it takes the correlation as 0.5.
for (o in combinations(method = c("tukey", "bonferroni", "holm", "scheffe", names(sides)), factor = c("a", "t"), at = c("mean", "6.5"),
                       type = 1:3, covariate = names(sides_of), layout = c("single", "within", "strata"), sizes = names(frames),
                       intercept = c(TRUE, FALSE),
                       allowed = (intercept | layout == "single") & (factor == "a" | layout != "single") & (at == "mean" | covariate != "none"))) {
  fit <- analysis(o)
  means <- suppressMessages(fit$means(o$factor, if (o$at == "mean") list() else list(x = 6.5)))
  call <- paste0(fit$call, sprintf(if (o$at == "mean") '.means(["%s"])' else '.meansAt("x", 6.5, ["%s"])', o$factor))
  if (o$layout != "strata" || o$factor == "a") case(call, under("estimates", estimate_rows(means)))
  dunnett <- o$method %in% names(sides)
  contrasts <- contrast(means, if (dunnett) "trt.vs.ctrl" else "pairwise")
  pairs <- summary(contrasts, adjust = "none")
  tail <- family_tail(o$method, round(pairs$df[1]), if (o$layout == "within" && o$factor == "t") 0.5 else cov2cor(vcov(contrasts))[1, 2])
  p <- if (o$method == "holm") p.adjust(pairs$p.value, "holm") else tail(pairs$t.ratio)
  margin <- pairs$SE * root(function(t) tail(if (o$method == "LESS") -t else t) - 0.1, 1, 9)
  method <- if (dunnett) sprintf('dunnett("%s").withAlternative(%s)', if (o$factor == "a") "p" else "1", o$method) else paste0(o$method, "()")
  # ptukey is good to about 1e-8 in absolute terms, and 1 - pmvt to about 1e-14.
  error <- if (o$method == "tukey") 1e-8 else 1e-14
  case(sprintf("PostHoc.%s.compare(%s)", method, call),
       under("pairs", difference = pairs$estimate, degreesOfFreedom = pairs$df, statistic = pairs$t.ratio,
             pValue = roughly(p, signif(max(1e-8, error / min(p)), 1)),
             "interval(0.9)" = roughly(ends(pairs$estimate - if (o$method == "LESS") Inf else margin,
                                            pairs$estimate + if (o$method == "GREATER") Inf else margin), 1e3 * max(1e-11, error))))
}

# Rows by name: a prediction, a coefficient, and a finding's size and units.
d <- frames$unbalanced
fit <- lm(y ~ a + x, d, contrasts = list(a = "contr.treatment"))
maps <- paste0("Rows.ofMaps([", paste0(sprintf('{"a": "%s", "x": %s, "y": %s}', d$a, d$x, d$y), collapse = ","), "])")
at <- predict(fit, data.frame(a = "q", x = 7), interval = "confidence", level = 0.9)
case(sprintf('Design.of("y").between(["a"]).covariates(["x"]).fit(%s)', maps),
     'coefficient("x").value' = unname(coef(fit)["x"]), 'predict({"a": "q", "x": 7}).interval(0.9)' = unname(at[2:3]),
     'effect("a").evidence.statistics.degreesOfFreedom' = c(2, fit$df.residual),
     skippedCount = sum(!complete.cases(d$y)), droppedSubjectCount = 0)
case(sprintf('Design.ofFormula("y ~ a + x").regress(%s)', maps),
     'findings.sizes.value' = c(summary(fit)$r.squared, max(0, summary(fit)$adj.r.squared)), 'predict({"a": "q", "x": 7}).value' = unname(at[1]))
y <- dataset("y", d$y)
case("TTest.oneSample().withNullValue(14).test(y)", findings.nullValue = 14, findings.sizes.value = c(mean(y), (mean(y) - 14) / sd(y)))
r <- cor.test(d$x, d$y)
x <- dataset("x", d$x)
case("Correlation.pearson().test(x, y)", "findings.sizes.interval(0.95)" = r$conf.int)
sphere <- dataset("sphere", d$Y)
case("RepeatedMeasuresAnova.test(sphere)", sphericity.contrastCount = ncol(sphere) - 1)
