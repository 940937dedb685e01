package dev.tailwise.cli;

import dev.tailwise.cli.command.Subcommand;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.message.Spelling;
import java.util.List;

/** The commands, under the questions that they answer. Only the one that is called is built. */
final class Catalogue {
  /** A command's name, its class below {@code dev.tailwise.cli.command}, and what it does. */
  record Entry(String name, String className, String summary) {
    Subcommand create() {
      try {
        return Class.forName("dev.tailwise.cli.command." + className)
            .asSubclass(Subcommand.class)
            .getConstructor()
            .newInstance();
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private record Question(String text, List<Entry> entries) {
    Question(String text, Entry... entries) {
      this(text, List.of(entries));
    }
  }

  private static final List<Question> QUESTIONS =
      List.of(
          new Question(
              "Do the means differ?",
              new Entry(
                  "anova",
                  "anova.AnovaCommand",
                  "Several groups, several factors, or repeated measures"),
              new Entry(
                  "ttest", "ttest.TTestCommand", "One sample, two samples or pairs; equivalence")),
          new Question(
              "Do the groups differ, if the data are not normal?",
              new Entry("kruskal", "rank.KruskalCommand", "Several groups, by ranks"),
              new Entry("mannwhitney", "rank.MannWhitneyCommand", "Two groups, by ranks"),
              new Entry("wilcoxon", "rank.WilcoxonCommand", "One sample or pairs, by signed ranks"),
              new Entry("friedman", "rank.FriedmanCommand", "Repeated measures, by ranks")),
          new Question(
              "Do the means of several variables differ?",
              new Entry(
                  "hotelling", "multivariate.HotellingCommand", "One sample, two samples or pairs"),
              new Entry("manova", "multivariate.ManovaCommand", "Several groups")),
          new Question(
              "Do the counts fit?",
              new Entry(
                  "chisq",
                  "counts.ChiSquaredCommand",
                  "Counts against expected shares or a distribution"),
              new Entry(
                  "crosstab",
                  "counts.CrosstabCommand",
                  "Independence of two classifications; paired counts"),
              new Entry("binomial", "counts.BinomialCommand", "One proportion, exactly")),
          new Question(
              "Do a test's assumptions hold?",
              new Entry("levene", "assumption.LeveneCommand", "Equal variances, robustly"),
              new Entry(
                  "bartlett", "assumption.BartlettCommand", "Equal variances, for normal data"),
              new Entry("shapiro", "assumption.ShapiroCommand", "Normality")),
          new Question(
              "Is the process in control?",
              new Entry("chart", "chart.ChartCommand", "T² control charts and their companions")),
          new Question(
              "How many observations are needed?",
              new Entry(
                  "power",
                  "power.PowerCommand",
                  "Power for a sample size, or the size for a power")),
          new Question(
              "What is the probability, or the critical value?",
              new Entry(
                  "dist", "distribution.DistCommand", "Tails and quantiles of a distribution"),
              new Entry("table", "distribution.TableCommand", "A page of critical values")));

  private Catalogue() {}

  static List<Entry> entries() {
    return QUESTIONS.stream().flatMap(question -> question.entries().stream()).toList();
  }

  static Entry find(String name) {
    for (Entry entry : entries()) {
      if (entry.name().equals(name)) {
        return entry;
      }
    }
    throw new Refusal(
        "there is no command " + Refusal.quote(name),
        Spelling.suggest(name, entries().stream().map(Entry::name).toList()));
  }

  static String help() {
    StringBuilder help = new StringBuilder("Usage: tailwise COMMAND [FILE] [OPTIONS]\n");
    for (Question question : QUESTIONS) {
      help.append('\n').append(question.text()).append('\n');
      for (Entry entry : question.entries()) {
        help.append("  ").append(entry.name()).append(" ".repeat(13 - entry.name().length()));
        help.append(entry.summary()).append('\n');
      }
    }
    return help.append("\nFor a command's options and more examples: tailwise COMMAND --help\n")
        .toString();
  }
}
