# What the scripts of charts share: the textbook's null distributions, with limits at the level `alpha`.
source("shared.R")

# A null distribution is its upper tail and its limit. Those of T² depend on the number of
# variables, and on how many others are given.
scaled <- function(factor, tail, quantile, ...) {
  list(tail = function(x) tail(x / factor, ..., lower.tail = FALSE), limit = factor * quantile(1 - alpha, ...))
}
chi_square <- function(p, given = 0) scaled(1, pchisq, qchisq, p)
beta_of <- function(m) function(p, given = 0) scaled((m - 1)^2 / m, pbeta, qbeta, p / 2, (m - p - given - 1) / 2)
f_of <- function(inflation, df) function(p, given = 0) {
  scaled(inflation * p * df / (df - p - given + 1), pf, qf, p, df - p - given + 1)
}

subgroup <- function(label, x) sprintf('Subgroup.of("%s", %s)', label, literal(x))

# The generalized variance of three variables. A Wishart determinant is a product of chi-squares,
# and two neighbours multiply to the square of one. So the ratio is factor * U² * V, for
# independent U and V, and its tail is one integral.
product <- function(factor, tail_u, quantile_v) {
  tail <- function(x) integrate(function(u) tail_u(sqrt(x / factor / quantile_v(u))), 0, 1, rel.tol = 1e-10)$value
  list(tail = tail, limit = root(function(x) tail(x) - alpha, 0.5, 60))
}
determinant_null <- function(a, b, phase) switch(phase,
  known = product(1 / (4 * a^3), function(u) pchisq(u, 2 * a - 2, lower.tail = FALSE), function(q) qchisq(q, a - 2)),
  inside = product((b / a)^3, function(u) pbeta(u, a - 1, b - a, lower.tail = FALSE),
                   function(q) qbeta(q, (a - 2) / 2, (b - a) / 2)),
  outside = product((b / a)^3 * ((a - 1) / (b - 1))^2 * (a - 2) / (b - 2),
                    function(u) pf(u, 2 * a - 2, 2 * b - 2, lower.tail = FALSE), function(q) qf(q, a - 2, b - 2)))

# Rigdon's integral equation, on 80 Gauss-Legendre nodes from the eigenvalues of Golub and Welsch.
mewma_limit <- function(p, lambda, run_length) {
  k <- 1:79
  jacobi <- matrix(0, 80, 80)
  jacobi[cbind(k + 1, k)] <- k / sqrt(4 * k^2 - 1)
  nodes <- eigen(jacobi, symmetric = TRUE)
  root(function(limit) {
    radius <- sqrt(limit / (lambda * (2 - lambda)))
    r <- radius * (nodes$values + 1) / 2
    step <- function(from) radius * nodes$vectors[1, ]^2 * 2 * r * dchisq(r^2, p, ((1 - lambda) * from)^2)
    1 + sum(step(0) * solve(diag(80) - t(sapply(r, step)), rep(1, 80))) - run_length
  }, 1, qchisq(1 - 1 / run_length, p))
}

# The constants of charts of one variable, with d2 and d3 integrated from ptukey.
moment <- function(n, k) integrate(function(w) k * w^(k - 1) * ptukey(w, n, Inf, lower.tail = FALSE), 0, 20, rel.tol = 1e-10)$value
d2 <- Vectorize(function(n) moment(n, 1))
d3 <- Vectorize(function(n) sqrt(moment(n, 2) - moment(n, 1)^2))
c4 <- function(n) sqrt(2 / (n - 1)) * exp(lgamma(n / 2) - lgamma((n - 1) / 2))
near <- function(x) roughly(x, 1e-6)
