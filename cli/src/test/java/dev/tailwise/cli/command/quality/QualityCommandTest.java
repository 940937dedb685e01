package dev.tailwise.cli.command.quality;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QualityCommandTest {
  @Test
  void aBlamedVariableGetsItsOwnChartFromTheSameBaseline(@TempDir Path folder) {
    Path baseline = folder.resolve("b.json");
    Run.line(
        "chart {data}/coating-past.csv --label batch --exclude B17 --save-baseline " + baseline);
    String own = "chart {data}/coating-new.csv --type individuals --baseline " + baseline;
    Run.line(own).assertRefused("--columns");
    assertThat(Run.line(own + " --columns thickness --rules nelson").out())
        .contains("thickness is over 2 sigma low in two of three points (rule 5)");
  }

  @Test
  void aLiveChartOfOneVariableSpeaksInItsUnits() {
    assertThat(Run.on("x\n10\n17\n", "chart - --type individuals --mean 10 --covariance 4").out())
        .contains("2: x = 17, limits 4 to 16, SIGNAL: x is beyond the upper limit (rule 1)");
  }

  @Test
  void whatAChartCannotTakeIsRefusedWithTheCure() {
    Run.line("chart {data}/coating-past.csv --type individuals")
        .assertRefused("--columns temperature");
    Run.line("chart {data}/coating-past.csv --type xbar-r --columns thickness")
        .assertRefused("--subgroup");
    Run.line("chart {data}/coating-past.csv --rules nelson").assertRefused("Shewhart");
  }

  @Test
  void oneLimitIsEnoughAndFarTailsKeepTheirDigits() {
    // R: x <- c(9, 11, 10, 12, 8); pnorm(100, 10, sd(x), FALSE, TRUE) / log(10) + 6
    assertThat(Run.on("x\n9\n11\n10\n12\n8\n", "capability - --usl 100").out())
        .contains("Ppk", "1.9e-700")
        .doesNotContain("Cp ", "Below");
    Run.on("x\n9\n11\n", "capability -").assertRefused("--lsl");
  }

  @Test
  void theScaleThatIsAdvisedMendsTheShape() {
    Random random = new Random(3);
    String rows =
        IntStream.range(0, 100)
            .mapToObj(i -> Math.round(1000 * Math.exp(random.nextGaussian())) + "")
            .collect(Collectors.joining("\n", "y\n", "\n"));
    assertThat(Run.on(rows, "capability - --lsl 0 --usl 1e6").out())
        .contains("do not look normal", "use --transform log in place of your --lsl");
    assertThat(Run.on(rows, "capability - --usl 1e6 --transform log").out())
        .contains("on the log scale")
        .doesNotContain("not look normal");
  }

  @Test
  void partsAndOperatorsTheWrongWayRoundAreNoticed() {
    assertThat(Run.line("gauge {data}/coating-gauge.csv --part operator --operator panel").out())
        .contains("--part panel --operator operator");
  }
}
