package dev.tailwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.help.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
  private static final Path SAMPLES = Path.of("../samples/data");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
  private static final Pattern POINTER = Pattern.compile("(?m)  (--.*?) +tailwise help (\\w+)$");

  @TempDir Path folder;

  static List<String> commands() {
    return Catalogue.entries().stream().map(Catalogue.Entry::name).toList();
  }

  static List<String> topics() {
    return Stream.of(Topic.values()).map(Topic::word).toList();
  }

  @ParameterizedTest
  @MethodSource({"commands", "topics"})
  void everyExampleRunsAsShown(String name) throws IOException {
    for (String example : examples(name)) {
      assertRuns(example);
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyExampleRunsInEveryFormat(String command) throws IOException {
    for (String example : examples(command)) {
      String call =
          example.replace(".png", ".svg") + (example.contains("--save-baseline") ? " --force" : "");
      String page = call.contains("--report") ? "" : " --report page.html";
      for (String format : List.of("text" + page, "json", "jsonl", "csv", "markdown")) {
        assertRuns(call + " --format " + format);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyFlagIsListedOnceInTheHelpOrInATopicThatItNames(String command) {
    List<String> listed = new ArrayList<>(flagsIn(help(command)));
    for (MatchResult pointer : POINTER.matcher(help(command)).results().toList()) {
      List<String> ofTopic = flagsIn(help(pointer.group(2)));
      assertThat(ofTopic).contains(pointer.group(1).split(", "));
      listed.addAll(ofTopic);
    }
    listed.addAll(List.of("-h", "--help"));
    listed.addAll(
        switch (command) {
          case "describe", "table" -> flagsIn(help("figures"));
          case "friedman" -> List.of("--count");
          default -> List.of();
        });
    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(
            Main.commandLine(Catalogue.find(command).orElseThrow())
                .getCommandSpec()
                .optionsMap()
                .keySet());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandNamesJustTheTopicsThatItCanUse(String command) throws IOException {
    List<String> examples = examples(command);
    String example =
        examples.stream()
            .filter(line -> line.contains(".csv"))
            .findFirst()
            .orElse(examples.get(0))
            .replaceAll(" --plot \\S+", "");
    for (String name : example.split(" ", -1)) {
      if (name.endsWith(".csv")) {
        // Every row gets a first column, site, to choose and to split by.
        String text = Files.readString(SAMPLES.resolve(name));
        Files.writeString(folder.resolve(name), "site," + text.strip().replace("\n", "\nnorth,"));
      }
    }
    for (Topic topic : Topic.values()) {
      String flag =
          switch (topic) {
            case READING -> " --where site=north";
            case FIGURES -> " --plot figure.svg";
            case OUTPUT -> " --format json";
            case SEVERAL -> " --by site";
          };
      // A chart's --by is its own: it makes one chart with a baseline for each level.
      if (topic == Topic.SEVERAL && command.equals("chart")) {
        continue;
      }
      Run run = run(example + flag);
      assertThat(run.status())
          .as("%s%s: %s", example, flag, run.err())
          .isEqualTo(help(command).contains("tailwise help " + topic.word()) ? 0 : 2);
    }
  }

  @Test
  void friedmanDoesNotShowTheFlagThatItRefuses() {
    Run.line("friedman {data}/cars.csv --columns vs,am --count gear").assertRefused("no --count");
    assertThat(help("friedman")).doesNotContain("--count");
  }

  @ParameterizedTest
  @MethodSource({"commands", "topics"})
  void aPageStartsWithOneLineOfPurposeAndFitsATerminal(String name) {
    List<String> lines = help(name).lines().toList();
    assertThat(lines.get(0)).endsWith(".");
    assertThat(lines).allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(100));
  }

  @Test
  void examplesComeFirstThenCommonFlagsThenHeadingsThenTopics() {
    assertThat(help("anova"))
        .containsSubsequence(
            "Examples",
            "  --value COL",
            "  --posthoc METHOD",
            "Repeated measures:",
            "  --correction METHOD",
            "Which groups differ:",
            "tailwise help reading")
        .endsWith("tailwise help several\n")
        .doesNotContain("--delimiter", "--x-label");
  }

  @Test
  void theGeneralHelpListsCommandsByQuestionAndThenTopics() {
    String general = Run.of("--help").out();
    assertThat(general).contains("Do the means differ?", "tailwise help TOPIC");
    assertThat(
            general
                .lines()
                .filter(line -> line.startsWith("  "))
                .map(line -> line.strip().split(" ", 2)[0]))
        .containsExactlyElementsOf(Stream.concat(commands().stream(), topics().stream()).toList())
        .doesNotHaveDuplicates();
    assertThat(general.lines()).allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(100));
    for (String call : List.of("help", "-h", "help --help")) {
      assertThat(Run.line(call)).isEqualTo(new Run(0, general, ""));
    }
    assertThat(Run.of()).isEqualTo(new Run(2, "", general));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyWayOfAskingGivesTheSamePage(String command) {
    for (String call : List.of("%s --help", "%s -h", "--help %s", "-h %s", "%s --format json -h")) {
      assertThat(Run.line(call.formatted(command))).isEqualTo(new Run(0, help(command), ""));
    }
  }

  @Test
  void aMistypedTopicGetsTheOneThatWasMeant() {
    Run.line("help figurs").assertRefused("no command or topic", "Did you mean \"help figures\"?");
    Run.line("help --where").assertRefused("Did you mean \"help reading\"?");
    Run.line("output").assertRefused("Did you mean \"help output\"?");
    Run.line("help anvoa").assertRefused("Did you mean \"anova\"?");
    Run.line("help zzzzzz").assertRefused("See tailwise --help");
  }

  private static String help(String name) {
    Run run = Run.of("help", name);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }

  /** Returns the flags that start a line of a page. */
  private static List<String> flagsIn(String page) {
    return Pattern.compile("(?m)^  (--[\\w-]+(, --[\\w-]+)*)")
        .matcher(page)
        .results()
        .flatMap(found -> Stream.of(found.group(1).split(", ")))
        .toList();
  }

  private static List<String> examples(String name) {
    List<String> examples =
        help(name)
            .lines()
            .dropWhile(line -> !line.startsWith("Examples"))
            .skip(1)
            .takeWhile(line -> !line.isEmpty())
            .map(String::strip)
            .filter(line -> !line.startsWith("#"))
            .toList();
    assertThat(examples).isNotEmpty();
    return examples;
  }

  private void assertRuns(String line) throws IOException {
    Run run = run(line);
    assertThat(run.status()).as("%s: %s", line, run.err()).isZero();
    assertThat(run.out()).isNotBlank();
  }

  /** Runs a line as a shell would, in a folder that has the samples. */
  private Run run(String line) throws IOException {
    // An example that follows a file would never end, so it reads the file once.
    List<String> words =
        WORD.matcher(line.replace(" --follow", ""))
            .results()
            .map(word -> word.group(1) != null ? word.group(1) : located(word.group()))
            .toList();
    assertThat(words.get(0)).isEqualTo("tailwise");
    return Run.withInput(new byte[0], words.stream().skip(1).toArray(String[]::new));
  }

  private String located(String word) {
    assertThat(word).as("a word that needs no quotes").matches("[\\w.,/=-]+");
    if (!word.matches(".*\\.(csv|json|png|svg|html)")) {
      return word;
    }
    boolean isSample = word.endsWith(".csv") && !Files.exists(folder.resolve(word));
    return (isSample ? SAMPLES : folder).resolve(word).toString();
  }
}
