package dev.tailwise.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.Monitor;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.FactorialAnova;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.counts.GoodnessOfFit;
import dev.tailwise.inference.counts.Independence;
import dev.tailwise.inference.multivariate.HotellingTest;
import dev.tailwise.inference.ttest.TTest;
import dev.tailwise.samples.manual.Page;
import dev.tailwise.samples.manual.Snippet;
import dev.tailwise.samples.surface.LibrarySurface;
import dev.tailwise.samples.surface.Listing;
import dev.tailwise.summary.CrossCounts;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.VectorSummary;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real Spark, in local mode on the loopback interface. */
class SparkTest {
  private static final List<String> XY = List.of("x", "y.z");
  private static final StructType SCHEMA =
      StructType.fromDDL("x decimal(20,1), `y.z` double, a string, b int, id long");

  /** Simulated. A double could not hold the first decimal of x. */
  private static final List<Row> ROWS = simulate();

  private static final List<Row> COMPLETE = ROWS.stream().filter(row -> !row.anyNull()).toList();
  private static SparkSession spark;

  @BeforeAll
  static void start(@TempDir Path folder) {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.log.level", "OFF")
            .config("spark.sql.warehouse.dir", folder.toString())
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 64})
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
    assertSame(TTest.welch().test(gathered.value()), TTest.welch().test(groups));
    assertSame(
        TTest.paired().test(SparkSummaries.differences(data, "x", "id").value()),
        TTest.paired().test(differences));
    FactorialAnova factorial = FactorialAnova.of("a", "b");
    assertSame(
        factorial.test(SparkSummaries.byCell(data, "x", List.of("a", "b")).value()),
        factorial.test(cells));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 64})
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
  @ValueSource(ints = {1, 7, 64})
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
  @EnabledForJreRange(
      max = JRE.JAVA_22,
      disabledReason = "Spark reads files through Hadoop 3.4.2, which cannot run on later JDKs")
  void theManualsPageRuns(@TempDir Path folder) throws Exception {
    for (String code : Page.named("spark.md").blocks("java")) {
      Snippet snippet =
          new Snippet(
              code.replace("\"samples/", "\"../samples/"),
              List.of("dev.tailwise.spark", "org.apache.spark.sql"));
      assertThat(snippet.run(folder)).matches(snippet.expected());
    }
  }

  @Test
  void theModuleKeepsWhatItPromised() throws IOException {
    Listing.assertKept(
        "spark.txt",
        Stream.of(Aggregate.class, SparkSummaries.class, SparkCharts.class)
            .flatMap(type -> LibrarySurface.ofType(type).stream())
            .toList());
  }

  private static Dataset<Row> data(int partitions) {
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
