package dev.tailwise.cli.command.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A watch that is restarted, sent its header again, or stopped. */
class WatchTest {
  private static final String KNOWN = "chart - --mean 0,0 --covariance 1,0/0,4 --columns a,b";

  @TempDir Path folder;

  @Test
  void aStateCarriesTheAverageTheNumbersAndTheEpisode() {
    String flags = KNOWN + " --type mewma --state " + folder.resolve("s.json");
    String whole = Run.on("a,b\n0,1\n9,0\n9,1\n8,0\n", KNOWN + " --type mewma").out();
    Run.on("a,b\n0,1\n9,0\n9,1\n", flags);
    assertThat(Run.on("a,b\n8,0\n", flags).out())
        .contains("going on after 3")
        .endsWith(whole.substring(whole.indexOf("4: ")))
        .contains("2 to 4: a high");
    Run.on("a,b\n8,0\n", KNOWN + " --state " + folder.resolve("s.json"))
        .assertRefused("another baseline");
  }

  @Test
  void aRepeatedHeaderIsFollowedInItsNewOrder() {
    Run run = Run.on("a,b\n2,0\na,b\n2,0\nb,a\n0,2\n", KNOWN);
    assertThat(run.out())
        .contains("1: T² = 4.000", "2: T² = 4.000", "3: T² = 4.000", "0 signals in 3 points.");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void rowsWithoutAnyValueAreNotTakenForAQuietProcess() {
    for (int good : new int[] {2, 2000}) {
      String rows = "a,b\n" + "1,0\n0,1\n".repeat(good / 2) + ",\n".repeat(12);
      assertThat(Run.on(rows, KNOWN).err()).contains("the process is not being watched");
      assertThat(Run.on(rows, KNOWN + " --format json").out())
          .contains("The last 12 rows have no value");
      assertThat(Run.on(rows + "1,1\n", KNOWN + " --format json").out())
          .doesNotContain("not being watched");
    }
  }

  @Test
  void pointsAreExcludedByASpanOfTime() {
    String rows =
        IntStream.range(0, 20)
            .mapToObj(i -> "2026-03-0" + (1 + i / 4) + " 0" + i % 4 + ":30," + i * 7 % 11)
            .collect(Collectors.joining("\n", "t,x\n", "\n"));
    assertThat(Run.on(rows, "chart - --label t --exclude 2026-03-02..2026-03-03T01:00").out())
        .contains("in 15 points");
    assertThat(Run.on(rows, "chart - --label t --exclude 2026-03-05").out())
        .contains("in 16 points");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  @Timeout(60)
  void thePageIsLiveAndSigtermEndsTheWatchInGoodOrder() throws Exception {
    Path page = folder.resolve("wall.html");
    try (Child watch = new Child("", KNOWN + " --report " + page)) {
      watch.send("a,b\n1,1\n9,0\n");
      while (!Files.exists(page) || !Files.readString(page).contains("2: a high")) {
        Thread.sleep(100);
      }
      assertThat(page).content(UTF_8).contains("http-equiv=\"refresh\"");
      watch.process.toHandle().destroy();
      watch.awaitLine("1 signal in 2 points.");
      watch.process.waitFor();
      assertThat(page)
          .content(UTF_8)
          .contains("has been stopped")
          .doesNotContain("http-equiv=\"refresh\"");
    }
  }
}
