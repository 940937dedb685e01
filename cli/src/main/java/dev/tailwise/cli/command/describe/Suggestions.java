package dev.tailwise.cli.command.describe;

import dev.tailwise.data.choice.FileScan;
import dev.tailwise.inference.assumption.ShapiroWilk;
import dev.tailwise.message.Change;
import dev.tailwise.summary.Counts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The commands that would fit a file, judged by the kinds of its columns. */
final class Suggestions {
  private static final int MOST_GROUPS = 30;
  private static final int MOST_VARIABLES = 8;
  private static final int FEWEST_POINTS = 20;

  private final List<Profiles.Profile> numbers = new ArrayList<>();
  private final List<Profiles.Profile> factors = new ArrayList<>();
  private final List<Profiles.Profile> identifiers = new ArrayList<>();
  private final long rows;

  /** Takes the columns with their kinds, those that the user named first. */
  Suggestions(Map<Profiles.Profile, Kind> kinds, long rows, FileScan file) {
    this.rows = rows;
    List<Profiles.Profile> twoValuedNumbers = new ArrayList<>();
    kinds.forEach(
        (profile, kind) -> {
          if (kind == Kind.NUMBER
              && profile.notNumbers().isEmpty()
              && profile.numbers().summary().sumOfSquaredDeviations().signum() > 0) {
            // Two values that recur are a code even in a short file, unless they count something.
            boolean twoValued = profile.count() > 2 && Kind.distinctValues(profile, file) == 2;
            (twoValued && !isFrequency(profile) ? twoValuedNumbers : numbers).add(profile);
          } else if ((kind == Kind.LABEL || kind == Kind.CODE)
              && levels(profile) >= 2
              && levels(profile) <= MOST_GROUPS) {
            factors.add(profile);
          } else if (kind == Kind.IDENTIFIER || kind == Kind.TIMESTAMP) {
            identifiers.add(profile);
          }
        });
    factors.addAll(twoValuedNumbers);
  }

  /** Returns each command as a change to the call. */
  List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    Optional<Profiles.Profile> counts =
        numbers.stream().filter(profile -> isFrequency(profile) && factors.size() >= 2).findFirst();
    if (counts.isEmpty() && !numbers.isEmpty()) {
      addMeans(changes, name(numbers.get(0)));
    }
    if (factors.size() >= 2) {
      Change table = start("Are they associated?", "crosstab").add("--group", names(factors, 2));
      changes.add(counts.map(column -> table.add("--count", name(column))).orElse(table));
    } else if (factors.size() == 1 && numbers.isEmpty()) {
      changes.add(
          start("Are the categories equally common?", "chisq")
              .add("--value", name(factors.get(0))));
    }
    if (numbers.size() >= 2 && counts.isEmpty() && rows >= 3) {
      changes.add(
          start("Do the measurements go together?", "correlate")
              .add("--columns", names(numbers, MOST_VARIABLES)));
    }
    if (numbers.size() >= 2 && rows >= FEWEST_POINTS) {
      Change chart =
          start("If the rows are in time order, is the process in control?", "chart")
              .add("--columns", names(numbers, MOST_VARIABLES));
      changes.add(
          identifiers.stream()
              .filter(column -> levels(column) >= rows)
              .findFirst()
              .map(column -> chart.add("--label", name(column)))
              .orElse(chart));
    }
    return changes;
  }

  private void addMeans(List<Change> changes, String value) {
    if (factors.isEmpty()) {
      if (numbers.size() == 2) {
        changes.add(
            start("If each row is a pair, do the two differ?", "ttest")
                .add("--columns", names(numbers, 2))
                .add("--paired"));
      } else if (numbers.size() > 2) {
        changes.add(
            start("If each column is a group, do the means differ?", "anova")
                .add("--columns", names(numbers, MOST_VARIABLES)));
      }
      changes.add(
          start("Are the values normal?", rows <= ShapiroWilk.MAX_COUNT ? "shapiro" : "anderson")
              .add("--value", value));
      return;
    }
    String group = name(factors.get(0));
    boolean two = levels(factors.get(0)) == 2;
    Optional<Profiles.Profile> subject =
        identifiers.stream()
            .filter(column -> (long) levels(column) * levels(factors.get(0)) == rows)
            .findFirst();
    if (subject.isPresent()) {
      changes.add(
          start("Do the conditions differ within subjects?", "anova")
              .add("--value", value)
              .add("--group", group)
              .add("--subject", name(subject.get())));
      return;
    }
    changes.add(
        start("Do the means differ?", two ? "ttest" : "anova")
            .add("--value", value)
            .add("--group", group));
    changes.add(
        start("The same, by ranks:", two ? "mannwhitney" : "kruskal")
            .add("--value", value)
            .add("--group", group));
    if (factors.size() >= 2) {
      changes.add(
          start("Do both factors matter?", "anova")
              .add("--value", value)
              .add("--group", names(factors, 2)));
    }
    if (numbers.size() >= 2) {
      changes.add(
          start("Do the groups differ in several variables?", two ? "hotelling" : "manova")
              .add("--columns", names(numbers, MOST_VARIABLES))
              .add("--group", group));
    }
  }

  private static Change start(String question, String command) {
    return Change.to(question).run(command).drop("--value", "--group");
  }

  private static boolean isFrequency(Profiles.Profile profile) {
    return name(profile).matches("(?i)freq(uency)?");
  }

  private static int levels(Profiles.Profile profile) {
    return profile.labels().map(Counts::categoryCount).orElse(Integer.MAX_VALUE);
  }

  private static String name(Profiles.Profile profile) {
    return profile.column().name();
  }

  private static String names(List<Profiles.Profile> profiles, int most) {
    return profiles.stream().limit(most).map(Suggestions::name).collect(Collectors.joining(","));
  }
}
