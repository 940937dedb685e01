package dev.tailwise.cli.command.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A file of several blocks is charted on several threads, as it would be row by row. */
class LongChartTest {
  private static final int ROWS = 130_000;

  @Test
  void gapsKeepTheirLinesAndPointsTheirNumbers() {
    String data =
        rows(i -> i == 5 || i == 120_000 ? "NA" : i == 125_000 ? "900.5" : i * 37 % 101 + ".25");
    Run packed = Run.on(data, "chart - --columns x,y");
    assertThat(packed.out()).contains("129998 points", "125000: y high", "line 6, 120001.");
    // A flag that changes nothing else makes the program hold each point by itself.
    assertThat(packed.out()).isEqualTo(Run.on(data, "chart - --columns x,y --lags 0").out());
  }

  @Test
  void aConstantColumnIsNamed() {
    Run.on(rows(i -> i % 2 == 0 ? "7" : "7.0"), "chart - --columns x,y")
        .assertRefused("\"y\" is constant", "--columns x");
  }

  @Test
  void anExcludedLabelThatRecursIsWarnedOf() {
    assertThat(Run.on("id,x\na,1\nb,3\nb,2\nc,5\nd,4\n", "chart - --label id --exclude b").out())
        .contains("share the label \"b\"");
  }

  private static String rows(IntFunction<String> y) {
    Random random = new Random(1);
    return IntStream.rangeClosed(1, ROWS)
        .mapToObj(
            i ->
                "some text that fills the blocks," + random.nextInt(1000) + "," + y.apply(i) + "\n")
        .collect(Collectors.joining("", "note,x,y\n", ""));
  }
}
