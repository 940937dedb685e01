package dev.tailwise.cli.command.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tailwise.cli.Main;
import dev.tailwise.cli.Run;
import dev.tailwise.cli.message.Progress;
import dev.tailwise.cli.message.Streams;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are from R 4.2. */
class ChartCommandTest {
  private static final String PAST = "chart {data}/coating-past.csv --label batch";
  private static final String KNOWN = "chart - --mean 0,0 --covariance 1,0/0,1";

  @TempDir Path folder;

  @Test
  void phaseOneFindsTheHotBatch() {
    Run run = Run.line(PAST + " --format json");
    run.assertNumber("/points/16/t2", 14.449739746990677, 1e-12)
        .assertNumber("/ucl", 12.861055313090628, 1e-12)
        .assertNumber("/points/16/p_value", 0.001042102975252127, 1e-12)
        .assertNumber("/points/16/contributions/temperature", 12.822227774146874, 1e-12);
    assertThat(run.json().at("/points/15").has("contributions")).isFalse();
    assertThat(Run.line(PAST + " --fail-on-signal").status()).isEqualTo(3);
    assertThat(Run.line(PAST + " --fail-on-signal --exclude B17").status()).isZero();
  }

  @Test
  void otherEstimatesAndCharts() {
    Run.line(PAST + " --successive-differences --format json")
        .assertNumber("/points/16/t2", 14.07911470090441, 1e-12);
    Run.line(PAST + " --subgroup-size 5 --format json")
        .assertNumber("/points/3/t2", 3.2352881788072567, 1e-12)
        .assertNumber("/ucl", 15.664517924327468, 1e-12);
    Run.line(PAST + " --subgroup 5 --type generalized-variance --format json")
        .assertNumber("/points/3/variance_ratio", 0.05789685958038514, 1e-12);
  }

  @Test
  void aBaselineNeedsNoOtherFlagAndFindsItsColumnsByName() {
    String baseline = saved();
    Run run =
        Run.on(
            "THICKNESS;note;viscosity;batch;temperature\n23,76;x;427;B73;179,3\n",
            "chart - --format json --baseline " + baseline);
    run.assertNumber("/points/0/t2", 33.72580999399908, 1e-12).assertNumber("/phase", 2, 0);
    assertThat(run.json().at("/points/0/label").asText()).isEqualTo("B73");
    Run.on("temperature,thickness\n1,2\n", "chart - --baseline " + baseline)
        .assertRefused("\"viscosity\"");
  }

  @Test
  void oneFileCanHoldBothPhases() throws IOException {
    String all =
        Files.readString(Path.of("../samples/data/coating-past.csv")) + "B73,179.3,427,23.76\n";
    Run.on(all, "chart - --label batch --exclude B17 --phase2-from B73 --format json")
        .assertNumber("/points/60/t2", 33.72580999399908, 1e-12)
        .assertNumber("/ucl", 16.79933582438175, 1e-12);
  }

  @Test
  void noFileIsLost() throws IOException {
    String baseline = saved();
    String before = Files.readString(Path.of(baseline));
    Run.line(PAST + " --save-baseline " + baseline).assertRefused("--force");
    assertThat(Path.of(baseline)).hasContent(before);
    Path data = Files.copy(Path.of("../samples/data/coating-past.csv"), folder.resolve("data.csv"));
    Run.line("chart " + data + " --force --save-baseline " + folder + "/./data.csv")
        .assertRefused("would replace");
    Run.line("chart " + data + " --baseline " + data).assertRefused("data.csv", "baseline");
    assertThat(Run.line(PAST + " --force --save-baseline " + baseline).status()).isZero();
  }

  @Test
  void aSkippedRowLeavesTheOthersTheirLabels() {
    JsonNode json = Run.on("a,b\n1,2\n2,\n3,5\n4,3\n2,2\n5,6\n", "chart - --format json").json();
    assertThat(json.get("points").findValuesAsText("label"))
        .containsExactly("1", "3", "4", "5", "6");
    assertThat(json.get("warnings").toString()).contains("line 3");
    Run.on("a,b\n1,2\n2,\n3,5\n4,3\n2,2\n5,6\n", "chart - --exclude 2").assertRefused("\"2\"");
  }

  @Test
  void aColumnOfRunningNumbersIsNoticed() {
    assertThat(Run.on("id,x\n1,2\n2,7\n3,5\n4,3\n5,9\n", "chart -").out())
        .contains("\"id\" looks like an identifier");
  }

  @Test
  void aWatchReportsBadRowsAndGoesOn() {
    Run run =
        Run.on(
            "a,b\n1,1\n\"2,1\nx,1\n1,2,3\n1,\n9,0\n",
            KNOWN + " --columns a,b --format csv --fail-on-signal");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out().lines().skip(1))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("1,2,1,2.0,"),
            line -> assertThat(line).startsWith("3,2,1,1.0,").endsWith(",a"),
            line -> assertThat(line).startsWith("5,2,1,1.0,").endsWith(",b"),
            line -> assertThat(line).startsWith("6,2,1,81.0,"));
    assertThat(run.err()).contains("line 3", "line 4", "line 5", "Absent, and so not watched");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv", "jsonl"})
  void eachVerdictIsOutBeforeTheNextRowIsRead(String format) {
    StringWriter terminal = new StringWriter();
    List<Long> linesSeen = new ArrayList<>();
    Iterator<String> arrivals =
        List.of("a,b\r\n", "1,1\r\n", "2,", "2\r\n", "9,9\r\n", "0,0\r\n").iterator();
    InputStream pipe =
        new SequenceInputStream(
            new Enumeration<InputStream>() {
              @Override
              public boolean hasMoreElements() {
                return arrivals.hasNext();
              }

              @Override
              public InputStream nextElement() {
                linesSeen.add(
                    terminal
                        .toString()
                        .lines()
                        .filter(line -> line.matches("(\\{\"label\":\")?[0-9].*"))
                        .count());
                return new ByteArrayInputStream(arrivals.next().getBytes(UTF_8));
              }
            });
    Streams streams =
        new Streams(
            pipe,
            new BufferedWriter(terminal),
            new PrintWriter(Writer.nullWriter()),
            Progress.none());
    assertThat(
            Main.run(
                streams, (KNOWN + " --columns a,b --stop-on-signal --format " + format).split(" ")))
        .isEqualTo(3);
    assertThat(linesSeen).containsExactly(0L, 0L, 1L, 1L, 2L);
  }

  private String saved() {
    String baseline = folder.resolve("b.json").toString();
    assertThat(Run.line(PAST + " --exclude B17 --save-baseline " + baseline).status()).isZero();
    return baseline;
  }
}
