package dev.tailwise.cli.command.multivariate;

import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.multivariate.Manova;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Vectors;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise manova}. */
@Help(
    purpose = "Tests whether groups differ in the means of several variables.",
    examples =
        """
        # Four measurements of three species
        tailwise manova iris.csv --group Species
        # Two of them, by Wilks's lambda
        tailwise manova iris.csv --columns Sepal.Length,Sepal.Width --group Species --statistic wilks
        """,
    common = {"--columns", "--group"})
@Under(Heading.ANALYSIS)
public final class ManovaCommand extends TestCommand {

  enum Statistic {
    PILLAI,
    WILKS,
    HOTELLING_LAWLEY,
    ROY
  }

  @Mixin private final VectorOptions data = new VectorOptions();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Option(
      names = "--statistic",
      paramLabel = "NAME",
      description = "pillai (default), wilks, hotelling-lawley or roy.")
  private Statistic statistic = Statistic.PILLAI;

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    return data.plan(
        header, taken, data.groupColumn(header, taken, "Name it with --group COL."), this::report);
  }

  private Document report(Vectors vectors) {
    Manova test =
        switch (statistic) {
          case PILLAI -> Manova.pillai();
          case WILKS -> Manova.wilks();
          case HOTELLING_LAWLEY -> Manova.hotellingLawley();
          case ROY -> Manova.roy();
        };
    return Builders.of(
        test.test(vectors.summaries()),
        options(confidence, vectors.subject()).withObservations(vectors.observations()));
  }
}
