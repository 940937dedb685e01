package dev.tailwise.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each example prints what R finds. */
class ExamplesTest {
  @Test
  void anova() {
    assertThat(Printed.by(AnovaExample::main)).contains("F(2, 27) = 4.85, p = 0.0159");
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
