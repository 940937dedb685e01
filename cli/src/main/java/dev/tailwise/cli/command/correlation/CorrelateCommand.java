package dev.tailwise.cli.command.correlation;

import dev.tailwise.cli.command.option.AlternativeOption;
import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.option.CountOption;
import dev.tailwise.cli.command.option.PValueOptions;
import dev.tailwise.cli.command.option.VariableColumns;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.correlation.Coefficient;
import dev.tailwise.inference.correlation.Correlation;
import dev.tailwise.inference.correlation.CorrelationResult;
import dev.tailwise.message.Change;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.ColumnPairs;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.rows.sink.PairedColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise correlate}. */
@Help(
    purpose = "Tests whether two measurements rise and fall together.",
    details =
        "More columns give a matrix, in which each pair uses the rows that have both its values.",
    examples =
        """
        # One pair
        tailwise correlate cars.csv --columns mpg,wt
        # Every pair, by ranks, with p-values adjusted for their number
        tailwise correlate cars.csv --columns mpg,wt,hp,qsec --method spearman --adjust holm
        """,
    common = {"--columns", "--method"},
    reworded =
        @Help.Reworded(
            flag = "--alternative",
            as = "two-sided (default), or less or greater: a correlation below or above 0."))
@Under(Heading.ANALYSIS)
public final class CorrelateCommand extends TestCommand {
  @Option(
      names = "--columns",
      paramLabel = "X,Y",
      description = "Two measurements or more (default: every numeric column).")
  private @Under(Heading.COLUMNS) List<String> columns = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "pearson (default), or by ranks spearman or kendall.")
  private Coefficient coefficient = Coefficient.PEARSON;

  @Mixin private final CountOption count = new CountOption();
  @Mixin private final AlternativeOption alternative = new AlternativeOption();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();
  @Mixin private final PValueOptions method = new PValueOptions();

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    Correlation test = test();
    Column weight = count.column(header);
    List<Column> variables =
        VariableColumns.choose(
            header, columns, Stream.concat(taken.stream(), Stream.ofNullable(weight)).toList());
    Refusal.unless(
        variables.size() >= 2,
        "a correlation needs 2 numeric columns",
        header.listedAfter("Name them with --columns X,Y. "));
    boolean ranks = coefficient != Coefficient.PEARSON;
    if (variables.size() == 2) {
      return Plan.of(
          () ->
              new PairedColumns(
                  variables.get(0),
                  variables.get(1),
                  weight,
                  ranks ? Keep.EVERYTHING : Keep.IF_SMALL),
          pairs -> report(test.test(pairs.pairs())));
    }
    List<Plan.Analysis<ColumnPairs>> analyses = new ArrayList<>();
    for (int first = 0; first < variables.size(); first++) {
      for (int second = first + 1; second < variables.size(); second++) {
        analyses.add(analysis(test, variables, first, second));
      }
    }
    return new Plan<>(
        List.of(
            new Plan.Part<>(
                "",
                () -> new ColumnPairs(variables, weight, ranks ? Keep.EVERYTHING : Keep.NOTHING))),
        analyses);
  }

  private Plan.Analysis<ColumnPairs> analysis(
      Correlation test, List<Column> variables, int first, int second) {
    String x = variables.get(first).name();
    String y = variables.get(second).name();
    return new Plan.Analysis<>(
        x + ", " + y,
        all ->
            report(
                coefficient == Coefficient.PEARSON
                    ? test.test(all.summary(first, second))
                    : test.withVariables(x, y)
                        .test(all.values(first, second), all.values(second, first))),
        all -> all.skipped(first, second));
  }

  private Correlation test() {
    Correlation test = Correlation.of(coefficient).withAlternative(alternative.value());
    if (coefficient != Coefficient.PEARSON) {
      return method.choose(test::withMethod, test::withSimulation);
    }
    Refusal.unless(
        !method.isGiven(),
        "Pearson's p-value always comes from t, and only spearman and kendall have other methods",
        Change.to("For Pearson's test").drop("--exact", "--asymptotic", "--simulate", "--seed"));
    return test;
  }

  private Document report(CorrelationResult result) {
    return Builders.of(result, options().withConfidence(confidence.level()));
  }
}
