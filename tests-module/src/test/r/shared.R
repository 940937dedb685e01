# What the scripts of this folder share. Each writes one table for ReferenceTest:
#
#   cd tests-module/src/test/r
#   Rscript ranks.R                            # writes ../resources/dev/tailwise/reference/ranks.tsv
#   for f in *.R; do Rscript "$f"; done        # writes them all
#
# They need R with car, emmeans, mvtnorm and coin. The build needs only the tables, which are committed.
#
# To add a family, add a script that calls begin(); the test finds its table. To add a case:
#
#   x <- dataset("x", c(1.2, 3.4, 2.2))
#   r <- t.test(x, mu = 1)
#   case("TTest.oneSample().withNullValue(1).test(x)",
#        statistic = r$statistic, pValue = r$p.value, "interval(0.95)" = r$conf.int)
#
# The call is written as in Java, with [lists] for arrays, lists and varargs, {"key": value} for
# maps, and bare names for enum constants. Each further argument is a row: a path of accessors with
# dots between them, and the values expected. A list of rows may stand for several.
#
# - A step is taken on every item of a list or map, so "groups.mean" expects a mean for each group.
# - An interval is its two ends, and an empty optional is NA.
# - A row for "mean" checks its twin decimalMean too.
# - The relative tolerance is 1e-9. Where R knows fewer digits, use roughly(), and say why.
#
# A fault can hide where two options meet, so the scripts named *-options.R cross them: a new option
# goes into one of their calls of combinations().
#
# A table has tab-separated lines of three kinds: "data", name, value; "case", call; and for each
# row of that case an empty field, path, values and perhaps a tolerance.

options(contrasts = c("contr.sum", "contr.poly"), warn = 1)

# Starts a table. Simulated data are seeded, so a script always writes the same one.
begin <- function(family) {
  output <<- file.path("..", "resources", "dev", "tailwise", "reference", paste0(family, ".tsv"))
  cat("# Written by src/test/r/", family, ".R; do not edit. The data are simulated or made up.\n",
      sep = "", file = output)
  set.seed(1)
}

write_line <- function(...) cat(paste(c(...), collapse = "\t"), "\n", sep = "", file = output, append = TRUE)

scalars <- function(x, digits) {
  text <- if (is.logical(x)) tolower(x)
          else if (is.numeric(x)) sub("Inf", "Infinity", sprintf("%.*g", digits, as.double(x)))
          else paste0('"', x, '"')
  paste(ifelse(is.na(x), "NA", text), collapse = ",")
}

# Writes a vector or an unnamed list as a list, a matrix by rows, and a named list as a map.
literal <- function(x) {
  if (is.matrix(x)) return(literal(lapply(seq_len(nrow(x)), function(i) x[i, ])))
  if (!is.list(x)) return(paste0("[", scalars(x, 15L), "]"))
  items <- vapply(x, literal, "")
  if (is.null(names(x))) paste0("[", paste(items, collapse = ","), "]")
  else paste0("{", paste0('"', names(x), '":', items, collapse = ","), "}")
}

# Names a value for the calls of this table, and returns it. Its text may be given.
dataset <- function(name, value, text = literal(value)) {
  write_line("data", name, text)
  invisible(value)
}

# The text of a map from each group's name to its summary.
summaries <- function(groups, class = "Summary") {
  paste0("{", paste0('"', names(groups), '":', class, ".of(", vapply(groups, literal, ""), ")",
                     collapse = ","), "}")
}

case <- function(.call, ...) {
  write_line("case", .call)
  expected <- rows(...)
  for (i in seq_along(expected)) {
    values <- expected[[i]]
    stopifnot(!is.null(values))
    write_line("", names(expected)[i], scalars(as.vector(values), 12L), attr(values, "tolerance"))
  }
}

# Joins rows and lists of rows into one list.
rows <- function(...) {
  parts <- list(...)
  do.call(c, lapply(seq_along(parts), function(i) if (is.list(parts[[i]])) parts[[i]] else parts[i]))
}

# Puts rows under an accessor: under("groups", mean = 1) is the row "groups.mean".
under <- function(.accessor, ...) {
  inner <- rows(...)
  setNames(inner, paste0(.accessor, ".", names(inner)))
}

roughly <- function(values, tolerance) structure(as.vector(values), tolerance = tolerance)

# Chooses a few of the allowed combinations of some options, so that any `together` values that can
# meet do so in one of them. Each is a list with a value for every option.
combinations <- function(..., allowed = TRUE, together = 2) {
  all <- expand.grid(..., stringsAsFactors = FALSE)
  all <- all[eval(substitute(allowed), all, parent.frame()), ]
  meetings <- combn(ncol(all), together, function(i) do.call(paste, c(as.list(i), all[i])))
  meetings <- matrix(match(meetings, meetings), nrow(all))
  unmet <- seq_along(meetings) %in% meetings
  chosen <- list()
  while (any(unmet)) {
    best <- which.max(rowSums(matrix(unmet[meetings], nrow(all))))
    unmet[meetings[best, ]] <- FALSE
    chosen <- c(chosen, list(as.list(all[best, ])))
  }
  chosen
}

# Simulated normal values. Few decimals make ties.
simulated <- function(n, mean = 0, sd = 1, decimals = 1) round(rnorm(n, mean, sd), decimals)

# Simulated rows of variables that are correlated and differ in scale.
simulated_rows <- function(n, mean, sd = 1) {
  p <- length(mean)
  factor <- chol(0.6^abs(outer(1:p, 1:p, "-"))) %*% diag(sd * (1:p), p)
  round(sweep(matrix(rnorm(n * p), n) %*% factor, 2, mean, "+"), 1)
}

test_rows <- function(statistic, df, p) list(statistic = statistic, degreesOfFreedom = df, pValue = p)

# The rows of the result of one of R's own tests.
htest_rows <- function(test) test_rows(test$statistic, as.numeric(test$parameter), test$p.value)

# The ends of several intervals, in the order in which the test reads them.
ends <- function(lower, upper) as.vector(rbind(lower, upper))

root <- function(f, lower, upper) uniroot(f, c(lower, upper), tol = 1e-13)$root

# The 90% interval of a noncentrality, from the distribution function at the observed statistic.
noncentrality <- function(cdf) {
  sapply(c(0.95, 0.05), function(p) if (cdf(0) < p) 0 else root(function(ncp) cdf(ncp) - p, 0, 1e4))
}

# That of a share of the variation, such as R². R's noncentral F has about 9 decimals.
share_interval <- function(share, df1, df2) {
  ncp <- noncentrality(function(ncp) pf(share / (1 - share) * df2 / df1, df1, df2, ncp))
  roughly(ncp / (ncp + df1 + df2 + 1), 1e-6)
}

# R's names of the alternatives, by the library's.
sides <- c(TWO_SIDED = "two.sided", LESS = "less", GREATER = "greater")

# The rows of a list of GroupMean, with textbook t intervals: on each group's own variance by default.
group_mean_rows <- function(groups, variance = sapply(groups, var), df = lengths(groups) - 1) {
  means <- sapply(groups, mean)
  margin <- qt(0.95, df) * sqrt(variance / lengths(groups))
  list(count = lengths(groups), mean = means, standardDeviation = sapply(groups, sd),
       "interval(0.9)" = ends(means - margin, means + margin))
}
