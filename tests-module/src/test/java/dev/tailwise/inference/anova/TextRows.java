package dev.tailwise.inference.anova;

import java.math.BigDecimal;
import java.util.List;

/** Makes a model's data from text. */
final class TextRows {
  private TextRows() {}

  /** Takes rows between semicolons, each with its labels and then its numbers. */
  static ModelData data(LinearModel model, String rows) {
    ModelData data = model.emptyData();
    for (String row : rows.split(";")) {
      List<String> cells = List.of(row.strip().split(" "));
      int labels = data.factors().size();
      data.add(
          cells.subList(0, labels),
          cells.stream().skip(labels).map(BigDecimal::new).toArray(BigDecimal[]::new),
          1);
    }
    return data;
  }

  static LinearModelResult test(LinearModel model, String rows) {
    return model.test(data(model, rows));
  }
}
