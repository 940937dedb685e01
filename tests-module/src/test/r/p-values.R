# Adjustments from p.adjust, and p-values below the range of a double from R's logarithms of tails.
source("shared.R")
begin("p-values")

methods <- c(BONFERRONI = "bonferroni", HOLM = "holm", BENJAMINI_HOCHBERG = "BH")
families <- list(tied = c(0.04, 0.001, 0.03, 0.5, 0.03, 1, 0.012, 0, 0.2), single = 0.03,
                 many = signif(runif(50)^4, 2))
for (name in names(families)) {
  p <- families[[name]]
  dataset(name, p, paste0("[", paste0("PValue.of(", p, ")", collapse = ","), "]"))
  for (method in names(methods)) {
    case(sprintf('Adjustment.valueOf("%s")', method),
         setNames(list(p.adjust(p, methods[[method]])), sprintf("adjust(%s)", name)))
  }
}

log_rows <- function(log) list(value = exp(log), log = log, log10 = log / log(10))
case("PValue.of(0.02)", log_rows(log(0.02)), "times(3)" = 0.06, "times(70)" = 1)
case("PValue.ofLog(-2000)", log_rows(-2000), "times(3).log" = log(3) - 2000)
case("OneWayAnova.testMeanSquares(900, 1, 4, 5000).pValue()",
     log_rows(pf(900, 4, 5000, lower.tail = FALSE, log.p = TRUE)))
case("BinomialTest.oneSample().withAlternative(LESS).test(10, 4000).pValue()",
     log_rows(pbinom(10, 4000, 0.5, log.p = TRUE)))
case("BinomialTest.oneSample().test(10, 4000).pValue()", log_rows(log(2) + pbinom(10, 4000, 0.5, log.p = TRUE)))
