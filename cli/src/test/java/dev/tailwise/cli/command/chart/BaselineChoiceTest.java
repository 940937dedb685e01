package dev.tailwise.cli.command.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineChoiceTest {
  private static final String DATA = "line,x\nA,1\nB,50\nA,2\nB,60\nA,4\nA,3\n";

  @TempDir private Path folder;

  private Run save(String flags) {
    return Run.on(DATA, "chart - " + flags + " --save-baseline " + folder.resolve("b.json"));
  }

  private Run watch(String data, String flags) {
    return Run.on(data, "chart - --baseline " + folder.resolve("b.json") + flags);
  }

  @Test
  void theNextCommandRepeatsTheFilters() {
    assertThat(save("--where line=A --where x<9").out())
        .contains("b.json --where line=A --where 'x<9'");
  }

  @Test
  void newDataWithoutTheFilterGetAWarning() throws IOException {
    save("--where line=A");
    assertThat(watch(DATA, "").err()).containsOnlyOnce("add --where line=A");
    assertThat(watch(DATA, " --where line=B").err()).contains("these are chosen by --where line=B");
    assertThat(watch("x\n1\n", "").err()).contains("no column of that name");
    Path file = Files.writeString(folder.resolve("new.csv"), DATA);
    assertThat(Run.line("chart " + file + " --baseline " + folder.resolve("b.json")).out())
        .contains("add --where line=A");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--where line=A", "--where LINE==A", "--levels line=A"})
  void theSameFilterGetsNoneHoweverItIsTyped(String filter) {
    save("--where line=A");
    Run run = watch(DATA, " " + filter);
    assertThat(run.out()).contains("0 signals in 4 points");
    assertThat(run.err()).doesNotContain("Warning");
  }

  @Test
  void aLiveChartNamesTheBaselinesScale() {
    save("--transform log");
    assertThat(watch(DATA, "").out()).contains("Phase II: x, on the log scale\n");
  }
}
