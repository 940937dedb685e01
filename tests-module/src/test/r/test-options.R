# The options of the other tests, in the pairs that their own scripts leave out. Exact p-values are
# counted here over every arrangement, and a simulated one must lie near the exact one.
source("shared.R")
begin("test-options")

draws <- 4000
ways <- c(EXACT = ".withMethod(EXACT)", ASYMPTOTIC = ".withMethod(ASYMPTOTIC)", SIMULATED = sprintf(".withSimulation(Simulation.of(%d))", draws))

# Allows a simulation four standard errors.
found <- function(p, way) if (way == "SIMULATED") roughly(p, signif((4 * sqrt(p * (1 - p) / draws) + 1 / draws) / p, 2)) else p

# The share of all arrangements' statistics that are as extreme. They are centred on 0.
share <- function(all, observed, side = "GREATER") {
  turned <- switch(side, TWO_SIDED = abs, GREATER = identity, LESS = `-`)
  mean(turned(all) >= turned(observed) - 1e-9)
}
permutations <- function(n) if (n == 1) matrix(1) else {
  rest <- permutations(n - 1)
  do.call(rbind, lapply(1:n, function(i) cbind(i, rest + (rest >= i))))
}

samples <- list(untied = list(x = simulated(7, 5.8, 1.5, 3), y = simulated(7, 5, 1.5, 3)),
                tied = list(x = c(4, 7, 7, 5, 9, 6, 7), y = c(4, 5, 6, 5, 3, 7, 4)))
for (name in names(samples)) for (part in c("x", "y")) dataset(paste0(name, toupper(part)), samples[[name]][[part]])

for (o in combinations(test = c("oneSample", "paired", "twoSample"), way = names(ways), side = names(sides), mu = c(0, 1),
                       data = names(samples), together = 3)) {
  x <- samples[[o$data]]$x
  y <- samples[[o$data]]$y
  mu <- o$mu + if (o$test == "oneSample") 5 else 0
  test <- wilcox.test(x, if (o$test != "oneSample") y, sides[[o$side]], mu, o$test == "paired", exact = FALSE, digits.rank = 12)
  if (o$test == "twoSample") {
    r <- rank(c(x - mu, y)) - 7.5
    exact <- share(combn(r, 7, sum), sum(r[1:7]), o$side)
  } else {
    excess <- round(x - mu - if (o$test == "paired") y else 0, 8)
    r <- (sign(excess) * rank(replace(abs(excess), excess == 0, Inf)))[excess != 0]
    exact <- share(as.matrix(expand.grid(rep(list(c(-1, 1)), length(r)))) %*% r, sum(r), o$side)
  }
  case(sprintf("%s.%s()%s.withNullValue(%s).withAlternative(%s).test(%s)", if (o$test == "twoSample") "MannWhitney" else "WilcoxonSignedRank",
               o$test, ways[[o$way]], mu, o$side, paste0(o$data, c("X", if (o$test != "oneSample") "Y"), collapse = ", ")),
       statistic = test$statistic, pValue = found(if (o$way == "ASYMPTOTIC") test$p.value else exact, o$way))
}

orders <- permutations(7)
for (o in combinations(method = c("spearman", "kendall"), way = names(ways), side = names(sides), data = names(samples), together = 3)) {
  x <- samples[[o$data]]$x
  y <- samples[[o$data]]$y
  r <- cor(x, y, method = o$method)
  p <- if (o$way == "ASYMPTOTIC") cor.test(x, y, sides[[o$side]], o$method, exact = FALSE)$p.value
       else share(cor(matrix(y[t(orders)], 7), x, method = o$method), r, o$side)
  case(sprintf("Correlation.%s()%s.withAlternative(%s).test(%sX, %sY)", o$method, ways[[o$way]], o$side, o$data, o$data),
       estimate = r, pValue = found(p, o$way))
}

# The first sample is the greater where its distribution function is the lower.
for (o in combinations(way = c("EXACT", "SIMULATED"), side = names(sides), data = names(samples), together = 3)) {
  all <- unlist(samples[[o$data]])
  distance <- function(first) {
    gaps <- colMeans(outer(all[-first], all, "<=")) - colMeans(outer(all[first], all, "<="))
    max(switch(o$side, TWO_SIDED = abs(gaps), GREATER = gaps, LESS = -gaps))
  }
  case(sprintf("KolmogorovSmirnov.twoSample()%s.withAlternative(%s).test([%sX, %sY])", ways[[o$way]], o$side, o$data, o$data),
       statistic = distance(1:7), pValue = found(share(combn(14, 7, distance), distance(1:7)), o$way))
}

grouped <- function(groups) paste0("GroupedData.empty()", paste(sprintf('.add("%d", %s)', seq_along(groups), sapply(groups, literal)), collapse = ""))
for (o in combinations(way = c("EXACT", "SIMULATED"), data = names(samples), adjustment = c("BONFERRONI", "HOLM", "BENJAMINI_HOCHBERG"))) {
  x <- samples[[o$data]]$x
  group <- rep(1:3, c(2, 2, 3))
  between <- function(r) sum(rowsum(r, group)^2 / tabulate(group))
  # Dunn's z is the difference of two mean ranks over its standard error, whatever found the p-value.
  z <- combn(3, 2, function(pair) -diff(tapply(rank(x), group, mean)[pair]) / sqrt(var(rank(x)) * sum(1 / tabulate(group)[pair])))
  case(sprintf("KruskalWallis.test(%s, %s)", grouped(split(x, group)), if (o$way == "EXACT") "EXACT" else sprintf("Simulation.of(%d)", draws)),
       pValue = found(share(apply(orders, 1, function(i) between(rank(x)[i])), between(rank(x))), o$way),
       under(sprintf("dunn(%s)", o$adjustment), statistic = z,
             pValue = p.adjust(2 * pnorm(-abs(z)), switch(o$adjustment, BENJAMINI_HOCHBERG = "BH", tolower(o$adjustment)))))
}

clinics <- dataset("clinics", list(rbind(c(6, 4), c(4, 7)), rbind(c(3, 9), c(2, 12))))
for (side in names(sides)) {
  case(sprintf("Independence.exact()%s.withAlternative(%s).test(%s)", ways[["SIMULATED"]], side, literal(clinics[[1]])),
       pValue = found(fisher.test(clinics[[1]], alternative = sides[[side]])$p.value, "SIMULATED"))
  test <- mantelhaen.test(simplify2array(clinics), correct = FALSE, alternative = sides[[side]], conf.level = 0.9)
  case(sprintf("MantelHaenszel.pearson().withAlternative(%s).test(clinics)", side), htest_rows(test), "oddsRatioInterval(0.9)" = test$conf.int)
  if (side != "TWO_SIDED") case(sprintf("MantelHaenszel.exact()%s.withAlternative(%s).test(clinics)", ways[["SIMULATED"]], side),
                                pValue = found(mantelhaen.test(simplify2array(clinics), exact = TRUE, alternative = sides[[side]])$p.value, "SIMULATED"))
}
case(sprintf("GoodnessOfFit.exact().withExpected([1,3])%s.test([8,11])", ways[["SIMULATED"]]), pValue = found(binom.test(8, 19, 0.25)$p.value, "SIMULATED"))

# Cohen's d and equivalence take the null value, and no alternative.
x <- samples$untied$x
y <- samples$untied$y
for (o in combinations(test = c("oneSample", "paired", "pooled", "welch"), side = c("LESS", "GREATER"), mu = c(-0.5, 2))) {
  run <- function(side, mu) t.test(x, if (o$test != "oneSample") y, side, mu, o$test == "paired", o$test == "pooled")
  sd <- switch(o$test, oneSample = sd(x), paired = sd(x - y), sqrt((var(x) + var(y)) / 2))
  case(sprintf("TTest.%s().withAlternative(%s).withNullValue(%s).test(untiedX%s)", o$test, o$side, o$mu, if (o$test == "oneSample") "" else ", untiedY"),
       htest_rows(run(sides[[o$side]], o$mu)), cohenD = (mean(x) - o$mu - if (o$test == "oneSample") 0 else mean(y)) / sd,
       "equivalence(3).pValue" = max(run("greater", o$mu - 3)$p.value, run("less", o$mu + 3)$p.value))
}

# Hotelling's T² against a null value. With equal sizes the last two tests share their statistic.
a <- dataset("a", simulated_rows(9, c(10, 20)))
b <- dataset("b", simulated_rows(9, c(11, 19), 1.6))
for (test in c("paired", "pooled", "unequalCovariances")) {
  case(sprintf("HotellingTest.%s().withNullValue([-0.5,2]).test(a, b)", test),
       statistic = mahalanobis(colMeans(a - b), c(-0.5, 2), (if (test == "paired") cov(a - b) else cov(a) + cov(b)) / 9))
}

# Each method of comparison on each one-way analysis, whose errors are pooled, separate or paired.
y <- dataset("conditions", simulated_rows(8, c(10, 11, 12.5)))
dataset("columns", t(y))
analyses <- c(pooled = "OneWayAnova.test(columns)", separate = "WelchAnova.test(columns)", paired = "RepeatedMeasuresAnova.test(conditions)")
for (o in combinations(error = names(analyses), method = c("tukey", "bonferroni", "holm", "scheffe"))) {
  tests <- combn(3, 2, function(pair) t.test(y[, pair[1]], y[, pair[2]], paired = o$error == "paired"), simplify = FALSE)
  t <- if (o$error == "pooled") combn(colMeans(y), 2, function(m) -diff(m)) / sqrt(2 * mean(apply(y, 2, var)) / 8) else sapply(tests, `[[`, "statistic")
  df <- if (o$error == "pooled") rep(21, 3) else sapply(tests, `[[`, "parameter")
  case(sprintf("PostHoc.%s().compare(%s.means())", o$method, analyses[[o$error]]), under("pairs", test_rows(t, df, switch(o$method,
       tukey = roughly(ptukey(sqrt(2) * abs(t), 3, df, lower.tail = FALSE), 1e-5), scheffe = pf(t^2 / 2, 2, df, lower.tail = FALSE),
       p.adjust(2 * pt(-abs(t), df), o$method)))))
}
fit <- car::Anova(lm(y ~ 1), idata = data.frame(t = factor(1:3)), idesign = ~t, type = 3)
corrected <- suppressWarnings(summary(fit, multivariate = FALSE))$pval.adjustments[1, c("Pr(>F[GG])", "Pr(>F[HF])")]
for (i in 1:2) case(sprintf("%s.withCorrection(%s)", analyses[["paired"]], c("GREENHOUSE_GEISSER", "HUYNH_FELDT")[i]),
                    pValue = corrected[i], conclusionPValue = corrected[i])

# Power at another level, for 20 in each group. R's noncentral F has about 9 decimals.
f_power <- function(df1, df2, ncp) pf(qf(0.99, df1, df2), df1, df2, ncp, lower.tail = FALSE)
paired <- function(d, side) power.t.test(20, d, sig.level = 0.01, type = "paired", alternative = side, strict = TRUE)$power
powers <- c("anova(3, 0.4)" = f_power(2, 57, 60 * 0.4^2), "chiSquared(4, 0.6)" = pchisq(qchisq(0.99, 4), 4, 20 * 0.6^2, lower.tail = FALSE),
            "oneSampleHotelling(3, 0.8)" = f_power(3, 17, 20 * 0.8^2), "pairedHotelling(3, 0.8)" = f_power(3, 17, 20 * 0.8^2),
            "twoSampleHotelling(3, 0.8)" = f_power(3, 36, 10 * 0.8^2), "pairedTTest(-0.5)" = paired(0.5, "two.sided"),
            "pairedTTest(-0.5).withAlternative(LESS)" = paired(0.5, "one.sided"), "pairedTTest(-0.1).withAlternative(GREATER)" = paired(-0.1, "one.sided"))
for (test in names(powers)) case(sprintf("Power.%s.withAlpha(0.01)", test), "atSize(20)" = roughly(powers[[test]], 1e-6))
