package dev.tailwise.spark;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.Monitor;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.inference.PValue;
import dev.tailwise.internal.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** T² charts on a dataset. Columns are read as {@link SparkSummaries} reads them. */
public final class SparkCharts {
  private SparkCharts() {}

  /** {@return the baseline of rows that are each an individual} */
  public static Aggregate<Baseline> baseline(Dataset<Row> data, List<String> columns) {
    return SparkSummaries.vectors(data, columns).map(Baseline::ofIndividuals);
  }

  /** {@return the baseline of the subgroups that a column labels} */
  public static Aggregate<Baseline> baseline(
      Dataset<Row> data, List<String> columns, String subgroup) {
    return SparkSummaries.vectorsByGroup(data, columns, subgroup)
        .map(
            subgroups ->
                Baseline.ofSubgroups(subgroups.values()).withProperty("subgroup_column", subgroup));
  }

  /**
   * Judges each row as an individual against a T² baseline, whose variables are found by name.
   *
   * @param name that of the new column: a struct of t2, ucl, p_value, log10_p, signal and reading,
   *     or null where a measurement is missing
   * @return the dataset with that column added
   */
  public static Dataset<Row> score(Dataset<Row> data, Baseline baseline, String name) {
    Require.that(
        baseline.chart().type() == ControlChart.Type.T2,
        "only a T² chart can judge each row by itself");
    Require.that(
        baseline.lags() == 0,
        "a baseline with lags needs its rows in order, which partitions do not have");
    Require.that(
        baseline.components() == 0,
        "a baseline of components has a second statistic, which a score has no field for");
    Require.that(
        baseline.transform().isEmpty(),
        "a baseline with a transform cannot be scored on Spark; make one from transformed columns");
    Require.that(
        Arrays.stream(data.columns()).noneMatch(name::equalsIgnoreCase),
        "there is already a column \"" + name + "\"");
    StructType verdict =
        new StructType()
            .add("t2", DataTypes.DoubleType)
            .add("ucl", DataTypes.DoubleType)
            .add("p_value", DataTypes.DoubleType)
            .add("log10_p", DataTypes.DoubleType)
            .add("signal", DataTypes.BooleanType)
            .add("reading", DataTypes.StringType);
    Column values =
        functions.struct(
            baseline.variables().stream()
                .map(variable -> Columns.measurement(data, variable))
                .toArray(Column[]::new));
    return data.withColumn(name, functions.udf(new Scorer(baseline), verdict).apply(values));
  }

  /** Travels as the baseline's JSON. Each task has a copy, and so a monitor, of its own. */
  private static final class Scorer implements UDF1<Row, @Nullable Row> {
    private static final long serialVersionUID = 1;

    private final String json;
    private final ArrayList<String> variables;
    private transient @Nullable Monitor monitor;

    Scorer(Baseline baseline) {
      json = baseline.toJson();
      variables = new ArrayList<>(baseline.variables());
    }

    @Override
    public synchronized @Nullable Row call(Row row) {
      Number[] values = Columns.numbers(row, variables);
      if (values == null) {
        return null;
      }
      monitor = monitor == null ? Baseline.parse(json).monitor() : monitor;
      ChartPoint point = monitor.observe(Subgroup.of("", Columns.exact(values)));
      PValue p = point.pValue();
      return RowFactory.create(
          point.statistic(),
          point.upperLimit(),
          p.value(),
          p.log10(),
          point.isSignal(),
          point.reading());
    }
  }
}
