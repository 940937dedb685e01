# What the scripts of linear models share.
source("shared.R")
suppressMessages({library(car); library(emmeans)})

# The call that runs a model's method on a frame, whose labels and numbers are in the model's order.
fitted_call <- function(model, d, labels, numbers, method = "test") {
  adds <- sapply(seq_len(nrow(d)), function(i) {
    sprintf(".add(%s, %s)", if (length(labels)) literal(as.character(unlist(lapply(d[i, labels, drop = FALSE], as.character)))) else "[]",
            literal(as.numeric(d[i, numbers])))
  })
  name <- paste0("rows", made <<- made + 1)
  dataset(name, NULL, paste0(model, ".emptyData()", paste(adds, collapse = "")))
  function(settings = "") sprintf("%s%s.%s(%s)", model, settings, method, name)
}
made <- 0
typed <- function(type) sprintf(".withSumsOfSquares(TYPE_%s)", strrep("I", type))

estimate_rows <- function(table) {
  table <- as.data.frame(summary(table, infer = TRUE, level = 0.9, adjust = "none"))
  list(value = table[[grep("emmean|estimate", names(table))]], standardError = table$SE, degreesOfFreedom = table$df,
       statistic = table$t.ratio, pValue = table$p.value, "interval(0.9)" = ends(table$lower.CL, table$upper.CL))
}
