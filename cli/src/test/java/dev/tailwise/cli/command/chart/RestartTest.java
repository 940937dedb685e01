package dev.tailwise.cli.command.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Main;
import dev.tailwise.cli.Run;
import dev.tailwise.cli.message.Progress;
import dev.tailwise.cli.message.Streams;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A watch that is killed, fed its rows again or short of disk gives the verdicts of one that is
 * not.
 */
@Timeout(180)
class RestartTest {
  private static final String KNOWN = "chart - --mean 0,0 --covariance 1,0/0,1 --columns a,b";
  private static final String HEADER = "lot,a,b\n";
  private final Random random = new Random(1);

  @TempDir Path folder;

  private String state() {
    return " --state " + folder.resolve("state.json");
  }

  /** Returns simulated rows in lots of three, of which some are far out. */
  private List<String> rows(int count, double fault) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                "L"
                    + i / 3
                    + ","
                    + Math.round(100 * random.nextGaussian(i % 40 < 6 ? fault : 0, 1)) / 100.0
                    + ","
                    + Math.round(100 * random.nextGaussian()) / 100.0
                    + "\n")
        .toList();
  }

  private static String file(List<String> rows) {
    return HEADER + String.join("", rows);
  }

  @ParameterizedTest
  @EnabledOnOs({OS.LINUX, OS.MAC})
  @ValueSource(strings = {"--type mewma --lags 1 --subgroup lot", "--lags 2 --subgroup-size 3"})
  void killsAtRandomMomentsLoseNoVerdict(String flags) throws Exception {
    Path baseline = folder.resolve("baseline.json");
    Run.on(file(rows(300, 0)), "chart - --columns a,b --save-baseline " + baseline + " " + flags);
    String judged = " --format jsonl --baseline " + baseline;
    List<String> rows = rows(240, 4);
    List<String> whole = Run.on(file(rows), "chart -" + judged).out().lines().toList();
    Path line = Files.writeString(folder.resolve("line.csv"), HEADER);
    Set<String> seen = new LinkedHashSet<>();
    for (int written = 0; written < rows.size(); ) {
      try (Child watch = new Child("", "chart " + line + " --follow" + judged + state())) {
        int end = Math.min(rows.size(), written + 50 + random.nextInt(20));
        for (int first = written; written < end; Thread.sleep(random.nextInt(12))) {
          Files.writeString(line, rows.get(written++), StandardOpenOption.APPEND);
          if (written == Math.min(end, first + 3)) {
            watch.awaitLine(whole.get(written / 3 - 1));
          }
        }
        if (written == rows.size()) {
          watch.awaitLine(whole.get(whole.size() - 1));
        }
        watch.close();
        watch.lines.stream().filter(text -> text.endsWith("}")).forEach(seen::add);
      }
    }
    assertThat(seen)
        .containsExactlyElementsOf(whole)
        .anyMatch(text -> text.contains("\"signal\":true"));
  }

  /** A limit of 0 on the size of files fails each write as a full disk does. */
  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aFullDiskStopsNoVerdict() throws Exception {
    List<String> rows = rows(50, 9);
    String call = KNOWN + " --type mewma --format csv";
    try (Child watch = new Child("ulimit -f 0", call + state())) {
      watch.send(file(rows.subList(0, 2)));
      assertThat(watch.process.errorReader().readLine())
          .contains("state.json cannot be written", "goes on");
      watch.send(String.join("", rows.subList(2, 50)));
      watch.process.getOutputStream().close();
      assertThat(watch.process.waitFor()).isEqualTo(2);
      watch.close();
      assertThat(watch.lines).isEqualTo(Run.on(file(rows), call).out().lines().toList());
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aSaveIsTriedAgainWithoutARowAndTheStateHasOneOwner() throws Exception {
    Path state = folder.resolve("state.json");
    Path draft =
        Files.createFile(
            folder.resolve(".tailwise-" + Integer.toHexString("state.json".hashCode()) + "-1.tmp"));
    try (Child watch = new Child("", KNOWN + state())) {
      watch.send(HEADER);
      watch.awaitLine("Phase II");
      Run.on(HEADER, KNOWN + state()).assertRefused("in use by another watch");
      assertThat(draft).doesNotExist();
      Files.createDirectory(state);
      watch.send("L1,9,0\n");
      assertThat(watch.process.errorReader().readLine()).contains("cannot be written");
      Files.delete(state);
      Child.await(() -> Files.isRegularFile(state));
    }
    assertThat(Run.on(HEADER, KNOWN + state()).out()).contains("going on after 1", "no new rows");
  }

  @Test
  void verdictsThatCannotBeWrittenLeaveTheStateBeforeThem() {

    Writer failing =
        new BufferedWriter(new StringWriter()) {
          @Override
          public void flush() throws IOException {
            throw new IOException("No space left on device");
          }
        };
    Main.run(
        new Streams(
            new ByteArrayInputStream(file(rows(5, 9)).getBytes(StandardCharsets.UTF_8)),
            failing,
            new PrintWriter(new StringWriter()),
            Progress.none()),
        (KNOWN + state()).split(" "));
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"5, 0", "3000, 0", "3000, 2990"})
  void aReplayOnAPipeIsNotCountedTwice(int before, int againFrom) {
    List<String> rows = rows(before + 7, 9);
    String call = KNOWN + " --type mewma";
    List<String> whole = Run.on(file(rows), call).out().lines().toList();
    Run.on(file(rows.subList(0, before)), call + state());
    Run again = Run.on(file(rows.subList(againFrom, rows.size())), call + state());
    assertThat(again.out().lines().skip(1).limit(8))
        .containsExactlyElementsOf(whole.subList(1 + before, 9 + before));
    assertThat(again.err()).contains("passed over " + (before - againFrom) + " rows");
  }

  @Test
  void newRowsThatLookLikeOldOnesAreJudged() {
    assertThat(Run.on("a,b\n9,0\n", KNOWN + state()).out()).contains("1 signal in 1 point");
    assertThat(Run.on("a,b\n9,0\n", KNOWN + state()).out()).contains("2 signals in 2 points");
    Run.on("a,b\n0,1\n1,0\n1,1\n", KNOWN + state());
    assertThat(Run.on("a,b\n0,1\n1,0\n0,9\n", KNOWN + state()).out())
        .contains("3 signals in 8 points");
  }

  @Test
  void aHeaderAloneIsNoErrorWithAState() throws IOException {
    Path empty = Files.writeString(folder.resolve("empty.csv"), HEADER);
    assertThat(
            Run.line(KNOWN.replace(" - ", " " + empty + " ") + state() + " --format json")
                .json()
                .get("points"))
        .isEmpty();
  }
}
