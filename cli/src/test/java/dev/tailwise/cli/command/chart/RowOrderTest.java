package dev.tailwise.cli.command.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tailwise.cli.Run;
import dev.tailwise.cli.command.option.LabelRuns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the order of the rows makes of subgroups and episodes. The data are made up. */
class RowOrderTest {
  private static final int TRIALS = Integer.getInteger("trials", 200);
  private static final String CHART = "chart - --subgroup g --type xbar-s --format json";
  private static final String KNOWN = "chart - --mean 0 --covariance 1 --columns y";

  @TempDir Path folder;

  /** Returns a row for each letter. */
  private static String rows(String labels) {
    return IntStream.range(0, labels.length())
        .mapToObj(i -> labels.charAt(i) + "," + i * 7 % 11)
        .collect(Collectors.joining("\n", "g,y\n", "\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "aaabbbccc, a b c, false",
    "aaaabbbbaaaa, a b a#3, false",
    "aabbaabbaab, a b a#3 b#4 a#5 b#6, false",
    "aaabbbbbaaaabbbaaaaa, a b a#3 b#4 a#5, false",
    "aaabbbcccaaaddd, a b c a#4 d, false",
    "abababababab, a b, false",
    "abbacabccbac, a b c, false",
    "aaaabbbbccccadddd, a b c d, true",
    "aaabbbbbcccccaa, a b c, true",
    "aaaabbbbaaaabaaaabbbb, a b a#3 b#4 a#5 b#6, true"
  })
  void theOrderOfTheLabelsSaysWhatASubgroupIs(String labels, String points, boolean warned) {
    JsonNode json = Run.on(rows(labels), CHART).json();
    assertThat(json.get("points").findValuesAsText("label")).containsExactly(points.split(" "));
    assertThat(json.get("warnings").toString().contains("--subgroup-by")).isEqualTo(warned);
    String capability = Run.on(rows(labels), "capability - --subgroup g --usl 99").out();
    assertThat(capability.contains("--subgroup-by")).isEqualTo(warned);
    assertThat(capability.contains("Each run of rows")).isEqualTo(points.contains("#"));
  }

  @Test
  void theFlagSettlesAMixture() {
    String mixture = rows("ab".repeat(10) + "aaaabbbb".repeat(3));
    assertThat(Run.on(mixture, CHART).out()).contains("--subgroup-by run");
    JsonNode byLabel = Run.on(mixture, CHART + " --subgroup-by label").json();
    assertThat(byLabel.get("points")).hasSize(2);
    assertThat(byLabel.toString()).doesNotContain("--subgroup-by");
    assertThat(Run.on(mixture, CHART + " --subgroup-by run").json().get("points")).hasSize(26);
    Run.on(mixture, "chart - --subgroup-by run").assertRefused("--subgroup COL");
  }

  @ParameterizedTest
  @CsvSource({"2, 15", "3, 20", "25, 5", "50, 2"})
  void shuffledRowsAreSeldomDoubted(int labels, int size) {
    Random random = new Random(1);
    List<String> rows =
        new ArrayList<>(IntStream.range(0, labels * size).mapToObj(i -> "g" + i / size).toList());
    int doubted = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Collections.shuffle(rows, random);
      LabelRuns runs = new LabelRuns(LabelRuns.of(rows), null);
      doubted += runs.joinsRuns() && runs.isSettled() ? 0 : 1;
    }
    if (System.getProperty("trials") != null) {
      System.out.printf(
          "%d shuffled labels of %d: %.1f%%%n", labels, size, 100.0 * doubted / TRIALS);
    }
    assertThat(doubted).isLessThanOrEqualTo(TRIALS / 40);
  }

  @Test
  void aPointIsExcludedByItsOwnName() {
    JsonNode points = Run.on(rows("aaabbbaaabbb"), CHART + " --exclude a#3").json().get("points");
    assertThat(points.findValuesAsText("excluded"))
        .containsExactly("false", "false", "true", "false");
  }

  @Test
  void shiftsThatComeBackShowAnUnstableProcess() {
    String rows =
        IntStream.range(0, 40)
            .mapToObj(i -> "ab".charAt(i / 2 % 2) + "," + (i % 2 * 2 + (i < 20 ? 0 : 9)))
            .collect(Collectors.joining("\n", "g,y\n", "\n"));
    Run run = Run.on(rows, "capability - --subgroup g --usl 99 --format json");
    // Each run has the variance 2, and c₄(21) = √(2/20) Γ(10.5) / Γ(10).
    run.assertNumber("/sigma_within", Math.sqrt(2) / 0.9875829288261564, 1e-12);
    assertThat(run.out()).contains("out of control");
  }

  @Test
  void aMissingValueKeepsItsPlaceInASubgroup() {
    // The subgroups are (1, 3), (11) and (21, 23), and c₄(3) = √π / 2.
    Run.on(
            "g,y\na,1\na,3\na,\na,11\na,21\na,23\n",
            "capability - --subgroup-size 2 --usl 99 --format json")
        .assertNumber("/sigma_within", Math.sqrt(8 / Math.PI), 1e-12);
  }

  @Test
  void aWatchNamesItsPointsAsAFileDoesAndDoubtsLabelsThatTakeTurns() {
    String flags = KNOWN + " --subgroup g --state " + folder.resolve("s.json");
    Run first = Run.on(rows("aabbaa"), flags);
    assertThat(first.out()).contains("\na: ", "\nb: ", "\na#3: ");
    assertThat(first.err()).contains("labels come back").doesNotContain("warning");
    assertThat(Run.on(rows("bbaa"), flags).out()).contains("\nb#4: ", "\na#5: ");
    assertThat(Run.on(rows("abababab"), KNOWN + " --subgroup g").err())
        .contains("--subgroup-by label");
  }

  @ParameterizedTest
  @CsvSource({
    "--type individuals, 0 -3.5 7 0, 2: y is beyond the lower, 3 to 4: y is beyond the upper",
    "--type ewma --lambda 0.9, 0 -5 9 0, 2: y has a moving average beyond the lower, 3: y has a moving average beyond the upper",
    "--type t2, 0 -4 20 0, 2: y low, 3: y high",
    "--type individuals --rules 5, 2.5 2.5 4 2 -2.5 -2.5, 2 to 5: y is beyond the upper, 6: y is over 2 sigma low"
  })
  void anEpisodeHasOneSideAndLeadsWithItsGravestRule(
      String flags, String values, String first, String second) throws IOException {
    List<String> rows = List.of(values.split(" "));
    String all = "y\n" + String.join("\n", rows) + "\n";
    Path file = Files.writeString(folder.resolve("all.csv"), all);
    String call = KNOWN + " " + flags;
    assertThat(Run.line(call.replace("chart -", "chart " + file)).out()).contains(first, second);
    assertThat(Run.on(all, call).out()).contains(first, second);
    String resumed = call + " --state " + folder.resolve("s.json");
    Run.on("y\n" + String.join("\n", rows.subList(0, 2)) + "\n", resumed);
    assertThat(
            Run.on("y\n" + String.join("\n", rows.subList(2, rows.size())) + "\n", resumed).out())
        .contains(first, second);
  }

  @ParameterizedTest
  @CsvSource({"7, 3: y is beyond the upper", "-7, 2 to 3: y is beyond the lower"})
  void aStateWithoutSidesStillKnowsThem(String next, String episode) throws IOException {
    Path state = folder.resolve("s.json");
    String call = KNOWN + " --type individuals --state " + state;
    Run.on("y\n0\n-3.5\n", call);
    Files.writeString(
        state, Files.readString(state).replaceAll("\"(side|spread_side|rank)\": -?\\d+,", ""));
    assertThat(state).content().doesNotContain("side");
    assertThat(Run.on("y\n" + next + "\n", call).out()).contains("\n" + episode);
  }

  @Test
  void aFaultOfSeveralVariablesEndsWhenItTurns() {
    assertThat(
            Run.on("a,b\n-5,0\n-5,1\n20,0\n20,1\n", "chart - --mean 0,0 --covariance 1,0/0,1")
                .out())
        .contains("1 to 2: a low", "3 to 4: a high");
  }

  @Test
  void datesAndSortedValuesBelieTheOrderOfTheRows() {
    String newestFirst = "day,y\n2026-03-04,1\n2026-03-03,4\n2026-03-02,2\n2026-03-01,3\n";
    assertThat(Run.on(newestFirst, "chart -").out()).contains("newest first", "--drop day");
    assertThat(Run.on(newestFirst, "chart - --drop day").out()).doesNotContain("time order");
    assertThat(Run.on(newestFirst, "capability - --usl 9").out()).doesNotContain("time order");
    assertThat(Run.on(newestFirst.replace("-03,", "-09,"), "capability - --usl 9").out())
        .contains("goes back to 2026-03-02");
    String sorted =
        IntStream.range(0, 20)
            .mapToObj(i -> i * i + ".5")
            .collect(Collectors.joining("\n", "y\n", "\n"));
    assertThat(Run.on(sorted, "capability - --usl 999").out())
        .contains("y never falls")
        .doesNotContain("is capable");
  }
}
