package dev.tailwise.cli;

import dev.tailwise.cli.command.anova.AnovaCommand;
import dev.tailwise.cli.command.anova.RegressCommand;
import dev.tailwise.cli.command.assumption.AndersonCommand;
import dev.tailwise.cli.command.assumption.BartlettCommand;
import dev.tailwise.cli.command.assumption.LeveneCommand;
import dev.tailwise.cli.command.assumption.ShapiroCommand;
import dev.tailwise.cli.command.chart.ChartCommand;
import dev.tailwise.cli.command.correlation.CorrelateCommand;
import dev.tailwise.cli.command.counts.BinomialCommand;
import dev.tailwise.cli.command.counts.ChiSquaredCommand;
import dev.tailwise.cli.command.counts.CrosstabCommand;
import dev.tailwise.cli.command.describe.DescribeCommand;
import dev.tailwise.cli.command.distribution.DistCommand;
import dev.tailwise.cli.command.distribution.KsCommand;
import dev.tailwise.cli.command.distribution.TableCommand;
import dev.tailwise.cli.command.multivariate.HotellingCommand;
import dev.tailwise.cli.command.multivariate.ManovaCommand;
import dev.tailwise.cli.command.power.PowerCommand;
import dev.tailwise.cli.command.quality.CapabilityCommand;
import dev.tailwise.cli.command.quality.GaugeCommand;
import dev.tailwise.cli.command.rank.FriedmanCommand;
import dev.tailwise.cli.command.rank.KruskalCommand;
import dev.tailwise.cli.command.rank.MannWhitneyCommand;
import dev.tailwise.cli.command.rank.WilcoxonCommand;
import dev.tailwise.cli.command.run.Subcommand;
import dev.tailwise.cli.command.ttest.TTestCommand;
import dev.tailwise.cli.help.CommandHelp;
import dev.tailwise.cli.help.HelpText;
import dev.tailwise.cli.help.Topic;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import java.util.List;
import java.util.Optional;

/** The commands, under the questions that they answer. Only the one that is called is built. */
public final class Catalogue {
  /** A command's name, its class, and what it does. */
  public record Entry(String name, Class<? extends Subcommand> type, String summary) {
    /** Returns its flags, grouped as its help shows them. */
    public CommandHelp help() {
      return new CommandHelp(name, type);
    }

    Subcommand create() {
      try {
        return type.getConstructor().newInstance();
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
              "What is in the file?",
              new Entry(
                  "describe",
                  DescribeCommand.class,
                  "How it is read, its columns, and the commands that fit")),
          new Question(
              "Do the means differ?",
              new Entry(
                  "anova",
                  AnovaCommand.class,
                  "Several groups or factors, covariates, repeated measures"),
              new Entry("regress", RegressCommand.class, "A measurement that depends on others"),
              new Entry(
                  "ttest", TTestCommand.class, "One sample, two samples or pairs; equivalence")),
          new Question(
              "Do the groups differ, if the data are not normal?",
              new Entry("kruskal", KruskalCommand.class, "Several groups, by ranks"),
              new Entry("mannwhitney", MannWhitneyCommand.class, "Two groups, by ranks"),
              new Entry("wilcoxon", WilcoxonCommand.class, "One sample or pairs, by signed ranks"),
              new Entry("friedman", FriedmanCommand.class, "Repeated measures, by ranks")),
          new Question(
              "Do the means of several variables differ?",
              new Entry("hotelling", HotellingCommand.class, "One sample, two samples or pairs"),
              new Entry("manova", ManovaCommand.class, "Several groups")),
          new Question(
              "Do measurements go together?",
              new Entry(
                  "correlate",
                  CorrelateCommand.class,
                  "Pearson, Spearman or Kendall, for a pair or a matrix")),
          new Question(
              "Do the counts fit?",
              new Entry(
                  "chisq",
                  ChiSquaredCommand.class,
                  "Counts against expected shares or a distribution"),
              new Entry(
                  "crosstab",
                  CrosstabCommand.class,
                  "Independence of two classifications; strata; paired counts"),
              new Entry("binomial", BinomialCommand.class, "One proportion, exactly")),
          new Question(
              "Do a test's assumptions hold?",
              new Entry("levene", LeveneCommand.class, "Equal variances, robustly"),
              new Entry("bartlett", BartlettCommand.class, "Equal variances, for normal data"),
              new Entry("shapiro", ShapiroCommand.class, "Normality, of up to 5000 values"),
              new Entry("anderson", AndersonCommand.class, "Normality, of any number"),
              new Entry(
                  "ks",
                  KsCommand.class,
                  "Two samples' distributions, or one against a stated one")),
          new Question(
              "Is the process in control?",
              new Entry(
                  "chart",
                  ChartCommand.class,
                  "Control charts: T² for several variables, Shewhart for one"),
              new Entry(
                  "capability", CapabilityCommand.class, "The process against its specification"),
              new Entry(
                  "gauge", GaugeCommand.class, "Repeatability and reproducibility of a gauge")),
          new Question(
              "How many observations are needed?",
              new Entry(
                  "power", PowerCommand.class, "Power for a sample size, or the size for a power")),
          new Question(
              "What is the probability, or the critical value?",
              new Entry("dist", DistCommand.class, "Tails and quantiles of a distribution"),
              new Entry("table", TableCommand.class, "A page of critical values")));

  private Catalogue() {}

  public static List<Entry> entries() {
    return QUESTIONS.stream().flatMap(question -> question.entries().stream()).toList();
  }

  static Optional<Entry> find(String name) {
    for (Entry entry : entries()) {
      if (entry.name().equals(name)) {
        return Optional.of(entry);
      }
    }
    return Optional.empty();
  }

  /** Returns the help of a command or of a topic. */
  static String help(String name) {
    return find(name)
        .map(entry -> HelpText.of(entry.help()))
        .or(
            () ->
                Topic.named(name)
                    .map(topic -> HelpText.of(topic, entries().stream().map(Entry::help).toList())))
        .orElseThrow(
            () ->
                new Refusal(
                    "there is no command or topic " + Names.quote(name),
                    UsualNames.suggest(name).orElse("See tailwise --help, which lists them.")));
  }

  /** Returns the list of commands and topics. */
  static String help() {
    StringBuilder help = new StringBuilder("Usage: tailwise COMMAND [FILE] [OPTIONS]\n");
    for (Question question : QUESTIONS) {
      help.append('\n').append(question.text()).append('\n');
      question.entries().forEach(entry -> help.append(line(entry.name(), entry.summary())));
    }
    help.append("\nFor a command's examples and flags: tailwise COMMAND --help\n");
    help.append("For the flags that commands share: tailwise help TOPIC\n");
    for (Topic topic : Topic.values()) {
      help.append(line(topic.word(), topic.purpose()));
    }
    return help.toString();
  }

  private static String line(String name, String summary) {
    return "  " + name + " ".repeat(13 - name.length()) + summary + "\n";
  }
}
