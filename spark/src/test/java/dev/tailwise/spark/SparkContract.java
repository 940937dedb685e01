package dev.tailwise.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.Monitor;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.FactorialAnova;
import dev.tailwise.inference.anova.LinearModel;
import dev.tailwise.inference.anova.ModelData;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.counts.GoodnessOfFit;
import dev.tailwise.inference.counts.Independence;
import dev.tailwise.inference.multivariate.HotellingTest;
import dev.tailwise.inference.ttest.TTest;
import dev.tailwise.summary.CrossCounts;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds however Spark is set up. Each subclass starts a real Spark in one way. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SparkContract {
  private static final List<String> XY = List.of("x", "y.z");
  private static final StructType SCHEMA =
      StructType.fromDDL("x decimal(20,1), `y.z` double, a string, b int, id long");

  /** Simulated. A double could not hold the first decimal of x. */
  private static final List<Row> ROWS = simulate();

  private static final List<Row> COMPLETE = ROWS.stream().filter(row -> !row.anyNull()).toList();
  private SparkSession spark;

  /** Adds the master and the serializer to the settings, and starts Spark. */
  abstract SparkSession start(SparkSession.Builder settings, Path folder) throws Exception;

  @BeforeAll
  void startOnLoopback(@TempDir Path folder) throws Exception {
    spark =
        start(
            SparkSession.builder()
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.log.level", "OFF")
                .config("spark.sql.warehouse.dir", folder.toString()),
            folder);
  }

  @AfterAll
  void stop() throws InterruptedException {
    // The field is unset if start failed late, and the next class would inherit a live session.
    SparkSession.active().stop();
  }

  /** With 7 partitions or more, Spark merges some results in a shuffle before the driver does. */
  IntStream partitions() {
    return IntStream.of(7);
  }

  @ParameterizedTest
  @MethodSource("partitions")
  void testsOfMeansGiveTheSingleMachineAnswer(int partitions) {
    Dataset<Row> data = data(partitions);
    Map<String, Summary> groups = new TreeMap<>();
    Map<List<String>, Summary> cells = new HashMap<>();
    Summary differences = Summary.empty();
    for (Row row : COMPLETE) {
      groups.computeIfAbsent(row.getString(2), label -> Summary.empty()).add(row.getDecimal(0));
      cells
          .computeIfAbsent(
              List.of(row.getString(2), row.get(3).toString()), label -> Summary.empty())
          .add(row.getDecimal(0));
      differences.add(row.getDecimal(0).subtract(BigDecimal.valueOf(row.getLong(4))));
    }
    Aggregate<Map<String, Summary>> gathered = SparkSummaries.byGroup(data, "x", "a");
    assertThat(gathered.rowsSkipped()).isEqualTo(ROWS.size() - COMPLETE.size()).isPositive();
    assertSame(OneWayAnova.test(gathered.value()), OneWayAnova.test(groups));
    assertSame(
        TTest.welch().test(gathered.value(), "p", "q"), TTest.welch().test(groups, "p", "q"));
    assertSame(
        TTest.paired().test(SparkSummaries.differences(data, "x", "id").value()),
        TTest.paired().test(differences));
    FactorialAnova factorial = FactorialAnova.of("a", "b");
    assertSame(
        factorial.test(SparkSummaries.byCell(data, "x", List.of("a", "b")).value()),
        factorial.test(cells));
    LinearModel model = LinearModel.of("x ~ a * id", "id");
    ModelData rows = model.emptyData();
    COMPLETE.forEach(
        row ->
            rows.add(
                List.of(row.getString(2)),
                new BigDecimal[] {row.getDecimal(0), BigDecimal.valueOf(row.getLong(4))},
                1));
    assertSame(model.test(SparkSummaries.forModel(data, model).value()), model.test(rows));
  }

  @ParameterizedTest
  @MethodSource("partitions")
  void testsOfCountsGiveTheSingleMachineAnswer(int partitions) {
    CrossCounts table = CrossCounts.empty();
    COMPLETE.forEach(row -> table.add(row.getString(2), row.get(3).toString()));
    assertSame(
        Independence.pearson().test(SparkSummaries.crossCounts(data(partitions), "a", "b").value()),
        Independence.pearson().test(table));
    assertSame(
        GoodnessOfFit.pearson().test(SparkSummaries.counts(data(partitions), "a").value()),
        GoodnessOfFit.pearson().test(table.rowTotals()));
  }

  @ParameterizedTest
  @MethodSource("partitions")
  void hotellingsTestAndTheChartGiveTheSingleMachineAnswer(int partitions) {
    Dataset<Row> data = data(partitions);
    Map<String, VectorSummary> groups = new TreeMap<>();
    COMPLETE.forEach(
        row ->
            groups
                .computeIfAbsent(row.getString(2), label -> VectorSummary.empty(XY))
                .add(vector(row)));
    Map<String, VectorSummary> gathered = SparkSummaries.vectorsByGroup(data, XY, "a").value();
    assertSame(
        HotellingTest.pooled().test(gathered.get("p"), gathered.get("q")),
        HotellingTest.pooled().test(groups.get("p"), groups.get("q")));
    assertThat(SparkCharts.baseline(data, XY, "a").value().covariance(0, 1))
        .isEqualTo(Baseline.ofSubgroups(groups.values()).covariance(0, 1));

    Baseline baseline = SparkCharts.baseline(data, XY).value();
    assertThat(baseline.toJson())
        .isEqualTo(Baseline.ofIndividuals(groups.get("p").copy().merge(groups.get("q"))).toJson());
    Monitor monitor = baseline.monitor();
    assertThat(SparkCharts.score(data, baseline, "chart").collectAsList())
        .hasSize(ROWS.size())
        .allSatisfy(
            row ->
                assertThat(row.isNullAt(5) ? null : row.getStruct(5).get(0))
                    .isEqualTo(
                        row.isNullAt(0)
                            ? null
                            : monitor.observe(Subgroup.of("", vector(row))).statistic()));
  }

  @Test
  void whatCannotBeUsedIsRefusedByName() {
    Dataset<Row> data = data(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkSummaries.of(data, "w"))
        .withMessageContaining("no column \"w\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkSummaries.of(data, "a"))
        .withMessageContaining("is not a number");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkSummaries.of(spark.sql("select double('inf') v"), "v"))
        .withMessageContaining("infinite");
    assertThat(SparkSummaries.of(spark.sql("select double('nan') v"), "v").rowsSkipped()).isOne();
  }

  @Test
  void labelsAreTrimmedComposedAndSkippedAsInFiles() {
    Dataset<Row> data =
        table(
            "v string, g string, h string",
            RowFactory.create("1", "a", "u"),
            RowFactory.create("2", " a\t", " u"),
            RowFactory.create("3", "\uFEFF\u00A0a\u200B", "u "),
            RowFactory.create("4", "caf\u00E9 noir", "u"),
            RowFactory.create("5", "cafe\u0301\u00A0noir", "u"),
            RowFactory.create("6", "NA", "u"),
            RowFactory.create("7", "A", " "),
            RowFactory.create("8", "", "u"),
            RowFactory.create("9", " \u00A0", "u"),
            RowFactory.create("10", null, "u"));
    Aggregate<Map<String, Summary>> groups = SparkSummaries.byGroup(data, "v", "g");
    assertThat(groups.value().keySet()).containsExactly("A", "NA", "a", "café noir");
    assertThat(groups.value().values()).extracting(Summary::count).containsExactly(1L, 1L, 3L, 2L);
    assertThat(groups.rowsSkipped()).isEqualTo(3);
    Aggregate<Map<List<String>, Summary>> cells =
        SparkSummaries.byCell(data, "v", List.of("g", "h"));
    assertThat(cells.value().keySet())
        .containsExactly(List.of("NA", "u"), List.of("a", "u"), List.of("café noir", "u"));
    assertThat(cells.rowsSkipped()).isEqualTo(4);
    assertThat(SparkSummaries.crossCounts(data, "g", "h").rowsSkipped()).isEqualTo(4);
  }

  @Test
  void measurementsAndColumnNamesAreTrimmedToo() {
    Dataset<Row> data =
        table(
            "` Weight ` string",
            RowFactory.create("\u00A07.5 "),
            RowFactory.create("−1.5"),
            RowFactory.create("\u00A0NA"),
            RowFactory.create("\u200B"));
    Aggregate<Summary> weights = SparkSummaries.of(data, "weight");
    assertThat(weights.value().decimalMean()).isEqualByComparingTo("3");
    assertThat(weights.rowsSkipped()).isEqualTo(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkSummaries.of(data.withColumn("weight ", functions.lit(1)), "weight"))
        .withMessageContaining("more than one column \"weight\"");
  }

  @Test
  void theWidestDecimalsKeepEveryDigitAndLabelsHaveNoExponent() {
    BigDecimal middle = new BigDecimal("12345678901234567890.123456789012345678");
    Dataset<Row> data =
        table(
            "v decimal(38,18), dose decimal(10,8)",
            RowFactory.create(middle.subtract(middle.ulp()), BigDecimal.ZERO),
            RowFactory.create(middle.add(middle.ulp()), BigDecimal.ZERO));
    Map<String, Summary> groups = SparkSummaries.byGroup(data, "v", "dose").value();
    assertThat(groups).containsOnlyKeys("0.00000000");
    assertThat(groups.get("0.00000000").decimalMean()).isEqualByComparingTo(middle);
  }

  @Test
  void aDatasetWithoutPartitionsGivesNoGroups() {
    assertThat(SparkSummaries.byGroup(data(2).limit(0), "x", "a").value()).isEmpty();
  }

  private Dataset<Row> table(String schema, Row... rows) {
    return spark.createDataFrame(List.of(rows), StructType.fromDDL(schema));
  }

  private Dataset<Row> data(int partitions) {
    return spark.createDataFrame(ROWS, SCHEMA).repartition(partitions);
  }

  private static BigDecimal[] vector(Row row) {
    return new BigDecimal[] {row.getDecimal(0), new BigDecimal(row.getDouble(1))};
  }

  private static void assertSame(TestResult actual, TestResult expected) {
    assertThat(actual.statistic()).isEqualTo(expected.statistic());
    assertThat(actual.pValue()).isEqualTo(expected.pValue());
  }

  private static List<Row> simulate() {
    Random random = new Random(1);
    List<Row> rows = new ArrayList<>();
    for (long id = 0; id < 600; id++) {
      BigDecimal x = new BigDecimal("1e17").add(BigDecimal.valueOf(random.nextInt(50), 1));
      String a = random.nextBoolean() ? "p" : "q";
      rows.add(
          RowFactory.create(
              id % 50 == 7 ? null : x,
              random.nextGaussian(),
              id % 50 == 7 ? null : a,
              random.nextInt(3),
              id));
    }
    return rows;
  }
}
