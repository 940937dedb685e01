package dev.tailwise.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Main;
import dev.tailwise.cli.message.Progress;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.report.Report;
import dev.tailwise.report.ReportOptions;
import dev.tailwise.summary.GroupedData;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each example prints what R finds. */
class ExamplesTest {
  @Test
  void anova() {
    assertThat(Printed.by(AnovaExample::main))
        .contains("F(2, 27) = 4.85, p = 0.0159", "p = 0.0184");
  }

  @Test
  void theAbTestFindsBothSimulatedEffects() {
    assertThat(Printed.by(AbTestExample::main))
        .contains("The mean of new is less than that of old")
        .doesNotContain("do not show");
  }

  @Test
  void theLibrarysJsonIsTheCommands(@TempDir Path folder) throws IOException {
    Path json = folder.resolve("plants.json");
    GroupedData data = GroupedData.empty("weight", "group");
    Files.readAllLines(Path.of("data", "plant-growth.csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .forEach(cells -> data.add(cells[1].replace("\"", ""), new BigDecimal(cells[0])));
    StringWriter command = new StringWriter();
    Main.run(
        new Streams(
            InputStream.nullInputStream(), command, new PrintWriter(command), Progress.none()),
        "anova",
        "data/plant-growth.csv",
        "--format",
        "json");
    ReportOptions flags =
        ReportOptions.defaults().withAdviceWording(advice -> "add --posthoc tukey");
    Report.of(OneWayAnova.test(data), flags).save(json);
    assertThat(json).content(StandardCharsets.UTF_8).isEqualTo(command.toString());
  }

  @Test
  void theReportIsPrintedAndSaved(@TempDir Path folder) {
    Path figure = folder.resolve("plants.svg");
    assertThat(Printed.by(args -> ReportExample.main(new String[] {figure.toString()})))
        .contains("weight by treatment", "first - second", "0.0120");
    assertThat(figure).content(StandardCharsets.UTF_8).startsWith("<").contains("<svg", "second");
  }

  @Test
  void tTest() {
    assertThat(Printed.by(TTestExample::main))
        .contains("t(9) = -4.06, p = 0.00283", "p = 0.0333", "p = 0.00391", "power: 9");
  }

  @Test
  void hotelling() {
    assertThat(Printed.by(HotellingExample::main)).contains("F(2, 7) = 67.4");
  }

  @Test
  void counts() {
    assertThat(Printed.by(CountsExample::main))
        .contains("χ²(3) = 0.470, p = 0.925", "χ²(9) = 138, p = 2.3e-25");
  }

  @Test
  void theChartFindsBothFaults() {
    assertThat(Printed.by(CoatingProcess::main))
        .contains(
            "temperature is out by itself", "B73: 33.73 (limit 16.80), signal: thickness breaks");
  }

  @Test
  void theCoatingFilesHoldTheSimulation() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String name : List.of("coating-past.csv", "coating-new.csv")) {
      Files.readAllLines(Path.of("data", name)).stream().skip(1).forEach(lines::add);
    }
    List<BigDecimal[]> rows = CoatingProcess.simulate();
    assertThat(lines)
        .isEqualTo(
            IntStream.range(0, rows.size())
                .mapToObj(
                    i ->
                        CoatingProcess.label(i)
                            + ","
                            + rows.get(i)[0]
                            + ","
                            + rows.get(i)[1]
                            + ","
                            + rows.get(i)[2])
                .toList());
  }
}
