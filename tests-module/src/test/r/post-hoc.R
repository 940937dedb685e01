# Comparisons of means. Estimates and standard errors are from emmeans, except those of Games and
# Howell, which are from Welch's t.test of each pair.
source("shared.R")
begin("post-hoc")

# The tail of the largest |t|. ptukey is good to about 1e-8 in absolute terms, hence the tolerance.
range_tail <- function(groups) function(t, df) ptukey(sqrt(2) * abs(t), groups, df, lower.tail = FALSE)

# emmeans simulates Dunnett's tail, so this is his double integral.
dunnett_tail <- function(control, sizes) function(t, df) {
  lambda <- sqrt(sizes / (sizes + control))
  inside <- function(bound) integrate(function(z) {
    Reduce(`*`, lapply(lambda, function(l) {
      pnorm((bound + l * z) / sqrt(1 - l^2)) - pnorm((-bound + l * z) / sqrt(1 - l^2))
    }), dnorm(z))
  }, -9, 9, rel.tol = 1e-11)$value
  1 - integrate(function(s) sapply(abs(t) * s, inside) * 2 * df * s * dchisq(df * s^2, df),
                0, 5, rel.tol = 1e-11)$value
}

pair_rows <- function(difference, error, df, tail) {
  t <- difference / error
  critical <- sapply(unique(df), function(d) root(function(x) tail(x, d) - 0.1, 1, 9))
  margin <- error * critical[match(df, unique(df))]
  under("pairs", difference = difference, test_rows(t, df, roughly(mapply(tail, t, df), 1e-5)),
        "interval(0.9)" = roughly(ends(difference - margin, difference + margin), 1e-5))
}

tukey_rows <- function(means) {
  pairs <- summary(pairs(means))
  rows(decimalMeans = summary(means)$emmean,
       pair_rows(pairs$estimate, pairs$SE, pairs$df, range_tail(nrow(summary(means)))))
}

dunnett_rows <- function(means, control) {
  pairs <- summary(emmeans::contrast(means, "trt.vs.ctrl", ref = control))
  sizes <- 1 / summary(means)$SE^2
  pair_rows(pairs$estimate, pairs$SE, pairs$df, dunnett_tail(sizes[control], sizes[-control]))
}

groups <- list(a = simulated(6, 10), b = simulated(50, 10.5, 1.5), c = simulated(9, 12, 3),
               d = simulated(7, 9.5))
dataset("groups", groups, summaries(groups))
means <- emmeans::emmeans(lm(values ~ ind, stack(groups)), "ind")
both <- combn(names(groups), 2)
case("PostHoc.tukey().compare(groups)", tukey_rows(means),
     pairs.first = both[1, ], pairs.second = both[2, ])
case('PostHoc.dunnett("c").compare(groups)', dunnett_rows(means, 3),
     pairs.first = c("a", "b", "d"), pairs.second = rep("c", 3))
welch <- apply(both, 2, function(pair) t.test(groups[[pair[1]]], groups[[pair[2]]]))
case("PostHoc.gamesHowell().compare(groups)", decimalMeans = sapply(groups, mean),
     pair_rows(sapply(welch, function(w) -diff(w$estimate)), sapply(welch, `[[`, "stderr"),
               sapply(welch, `[[`, "parameter"), range_tail(4)))

# A full model averages cells alike. An additive one takes the other factor's observed mix.
factorial <- function(name, sizes) {
  d <- expand.grid(a = paste0("a", 1:3), b = paste0("b", 1:4))[rep(1:12, sizes), ]
  dataset(paste0(name, "Labels"), unname(as.list(d)))
  d$y <- dataset(name, simulated(nrow(d), 10 + as.integer(d$a) / 2 - as.integer(d$b) / 3))
  d
}
compare <- function(method, model, name, factor) {
  sprintf('PostHoc.%s.compare(FactorialAnova.of(["a","b"]).withModel(%s).test(%s, %sLabels), "%s")',
          method, model, name, name, factor)
}
marginal <- function(formula, d, factor, weights) {
  suppressMessages(emmeans::emmeans(lm(formula, d), factor, weights = weights))
}
uneven <- factorial("uneven", c(2, 4, 3, 1, 2, 5, 3, 3, 2, 4, 1, 2))
even <- factorial("even", 2)
gap <- factorial("gap", c(2, 0, 3, 1, 2, 4, 3, 3, 2, 0, 1, 2))
for (factor in c("a", "b")) {
  case(compare("tukey()", "FULL", "uneven", factor),
       tukey_rows(marginal(y ~ a * b, uneven, factor, "equal")))
  case(compare("tukey()", "ADDITIVE", "uneven", factor),
       tukey_rows(marginal(y ~ a + b, uneven, factor, "proportional")))
}
case(compare("tukey()", "ADDITIVE", "gap", "b"), tukey_rows(marginal(y ~ a + b, gap, "b", "proportional")))
case(compare('dunnett("b2")', "FULL", "uneven", "b"),
     dunnett_rows(marginal(y ~ a * b, uneven, "b", "equal"), 2))
case(compare('dunnett("a1")', "ADDITIVE", "even", "a"),
     dunnett_rows(marginal(y ~ a + b, even, "a", "equal"), 1))
