package dev.tailwise.spark;

import dev.tailwise.inference.anova.LinearModel;
import dev.tailwise.inference.anova.ModelData;
import dev.tailwise.summary.Counts;
import dev.tailwise.summary.CrossCounts;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.VectorSummary;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Summarises columns of a dataset in one pass, exactly, so that the partitions change no digit.
 *
 * <p>A measurement may be of any numeric type, or text, which is read as an exact decimal. A row
 * with a null, blank, NaN, "NA" or "#N/A" measurement, or a null or blank label, is skipped and
 * counted. Labels are text, trimmed and composed (Unicode NFC) as in files, and come sorted. An
 * unknown column, a cell that is not a number, or more than 100,000 groups throws {@link
 * IllegalArgumentException}.
 *
 * <p>Any {@code spark.serializer} will do, and no class needs to be registered with Kryo.
 */
public final class SparkSummaries {
  private SparkSummaries() {}

  /** {@return the summary of one column, for a one-sample t-test} */
  public static Aggregate<Summary> of(Dataset<Row> data, String value) {
    return whole(data, List.of(value), new Kinds.Values());
  }

  /** {@return the summary of one column less another, for a paired t-test} */
  public static Aggregate<Summary> differences(Dataset<Row> data, String first, String second) {
    return whole(data, List.of(first, second), new Kinds.Values());
  }

  /** {@return a summary for each group, for a one-way ANOVA or a t-test} */
  public static Aggregate<Map<String, Summary>> byGroup(
      Dataset<Row> data, String value, String group) {
    return grouped(data, List.of(value), group, new Kinds.Values());
  }

  /** {@return a summary for each combination of the factors' levels, for a factorial ANOVA} */
  public static Aggregate<Map<List<String>, Summary>> byCell(
      Dataset<Row> data, String value, List<String> factors) {
    return Partial.of(data, List.of(value), factors, new Kinds.Values());
  }

  /** {@return the data of a linear model, from the columns that they name} */
  public static Aggregate<ModelData> forModel(Dataset<Row> data, LinearModel model) {
    ModelData template = model.emptyData().keepSummariesOnly();
    return Partial.of(data, template.numbers(), template.factors(), new Kinds.Model(template))
        .map(cells -> cells.values().stream().reduce(template.copy(), ModelData::merge));
  }

  /** {@return the summary of several columns, for Hotelling's test of one sample or of pairs} */
  public static Aggregate<VectorSummary> vectors(Dataset<Row> data, List<String> columns) {
    return whole(data, columns, new Kinds.Vectors(List.copyOf(columns)));
  }

  /** {@return the summary of several columns in each group, for Hotelling's test or MANOVA} */
  public static Aggregate<Map<String, VectorSummary>> vectorsByGroup(
      Dataset<Row> data, List<String> columns, String group) {
    return grouped(data, columns, group, new Kinds.Vectors(List.copyOf(columns)));
  }

  /** {@return the counts of a column's categories, for a test of fit} */
  public static Aggregate<Counts> counts(Dataset<Row> data, String column) {
    return grouped(data, List.of(), column, new Kinds.Rows())
        .map(
            groups -> {
              Counts counts = Counts.empty();
              groups.forEach((label, rows) -> counts.add(label, rows[0]));
              return counts;
            });
  }

  /** {@return the contingency table of two columns} */
  public static Aggregate<CrossCounts> crossCounts(Dataset<Row> data, String rows, String columns) {
    return Partial.of(data, List.of(), List.of(rows, columns), new Kinds.Rows())
        .map(
            cells -> {
              CrossCounts table = CrossCounts.empty();
              // The first row need not have every column, so they are listed beforehand, sorted.
              cells.keySet().stream()
                  .findFirst()
                  .ifPresent(
                      first ->
                          cells.keySet().stream()
                              .map(cell -> cell.get(1))
                              .sorted()
                              .forEach(column -> table.add(first.get(0), column, 0)));
              cells.forEach((cell, count) -> table.add(cell.get(0), cell.get(1), count[0]));
              return table;
            });
  }

  private static <S extends Serializable> Aggregate<S> whole(
      Dataset<Row> data, List<String> measurements, Partial.Kind<S> kind) {
    S none = kind.empty();
    return Partial.of(data, measurements, List.of(), kind)
        .map(groups -> groups.getOrDefault(List.of(), none));
  }

  private static <S extends Serializable> Aggregate<Map<String, S>> grouped(
      Dataset<Row> data, List<String> measurements, String group, Partial.Kind<S> kind) {
    return Partial.of(data, measurements, List.of(group), kind)
        .map(
            groups -> {
              Map<String, S> byLabel = new LinkedHashMap<>();
              groups.forEach((labels, summary) -> byLabel.put(labels.get(0), summary));
              return byLabel;
            });
  }
}
