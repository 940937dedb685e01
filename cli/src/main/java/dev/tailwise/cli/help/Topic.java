package dev.tailwise.cli.help;

import dev.tailwise.message.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The groups of flags that commands share. A command's help gives each a line, and {@code tailwise
 * help TOPIC} a page.
 */
public enum Topic {
  READING(
      "Read a file, and choose from it",
      List.of(Heading.CHOOSING, Heading.READING),
      List.of("--where", "--levels", "--sheet", "--na"),
      "An ordinary file needs no flag: its encoding, delimiter, decimal mark and header are detected, and tailwise describe FILE shows what was found.",
      """
      # Only some rows
      tailwise ttest cars.csv --value mpg --group am --where cyl=4,6 --where 'hp<150'
      # Two of the groups, in this order, on the log scale
      tailwise ttest plant-growth.csv --levels trt2,ctrl --transform log
      """),
  FIGURES(
      "Draw a figure",
      List.of(Heading.FIGURES),
      List.of("--plot", "--figure", "--title", "--size"),
      "--plot draws the data and the result together, and the other flags change that figure.",
      """
      # The main figure
      tailwise anova plant-growth.csv --posthoc tukey --plot groups.png
      # Another figure, as wide as a journal's column and without a title
      tailwise anova plant-growth.csv --plot qq.svg --figure qq --size 85mm --title ''
      """),
  OUTPUT(
      "Write JSON, CSV, APA or a page",
      List.of(Heading.OUTPUT),
      List.of("--format", "--table", "--report"),
      "Results go to standard output. The exit status is 0 if the call ran, 2 if the call or the data cannot be used, and 3 if a flag such as --fail-on-reject took effect.",
      """
      # A sentence and tables for a paper, and a page with everything
      tailwise anova plant-growth.csv --format apa --report growth.html
      # The groups' means, for a spreadsheet
      tailwise anova plant-growth.csv --format csv --table groups
      """),
  SEVERAL(
      "Run several tests in one call",
      List.of(Heading.SEVERAL),
      List.of("--by", "--adjust"),
      "A test runs for each level of --by and, in a command with --value, for each column named there.",
      """
      # A test at each dose
      tailwise ttest tooth-growth.csv --value len --group supp --by dose --adjust holm
      # A test of each measurement
      tailwise anova iris.csv --value Sepal.Length,Sepal.Width --group Species --adjust bh
      """);

  private final String purpose;

  @SuppressWarnings("ImmutableEnumChecker") // From List.of.
  private final List<Heading> headings;

  @SuppressWarnings("ImmutableEnumChecker") // From List.of.
  private final List<String> common;

  private final String details;
  private final String examples;

  Topic(
      String purpose,
      List<Heading> headings,
      List<String> common,
      String details,
      String examples) {
    this.purpose = purpose;
    this.headings = headings;
    this.common = common;
    this.details = details;
    this.examples = examples;
  }

  /** Returns the topic that a word names. */
  public static Optional<Topic> named(String word) {
    return Stream.of(values()).filter(topic -> topic.word().equals(word)).findFirst();
  }

  /** Returns the topic that a heading belongs to, unless it is among a command's own. */
  public static Optional<Topic> of(Heading heading) {
    return Stream.of(values()).filter(topic -> topic.headings.contains(heading)).findFirst();
  }

  /** Returns the word that follows {@code tailwise help}. */
  public String word() {
    return Names.word(this);
  }

  public String purpose() {
    return purpose;
  }

  /** Returns the names of its commonest flags. */
  public List<String> common() {
    return common;
  }

  String details() {
    return details;
  }

  String examples() {
    return examples;
  }
}
