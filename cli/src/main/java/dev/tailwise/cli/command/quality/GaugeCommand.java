package dev.tailwise.cli.command.quality;

import dev.tailwise.cli.command.option.Converters;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.message.Change;
import dev.tailwise.message.Refusal;
import dev.tailwise.quality.GaugeResult;
import dev.tailwise.quality.GaugeStudy;
import dev.tailwise.report.builder.GaugeBuilder;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.option.Options;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Cells;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.rows.sink.Layout;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code tailwise gauge}. */
@Help(
    purpose =
        "Studies a gauge's repeatability and reproducibility, with parts and operators crossed.",
    examples =
        """
        # Three operators measure ten panels, whose specification is 8 wide
        tailwise gauge coating-gauge.csv --value thickness --part panel --tolerance 8
        """,
    common = {"--value", "--part", "--operator", "--tolerance"})
@Under(Heading.COLUMNS)
public final class GaugeCommand extends StudyCommand {
  @Option(names = "--value", paramLabel = "COL", description = "The column of measurements.")
  private @Nullable String value;

  @Option(
      names = "--part",
      paramLabel = "COL",
      description = "The column that labels the parts (default: part).")
  private String part = "part";

  @Option(
      names = "--operator",
      paramLabel = "COL",
      description = "The column that labels the operators (default: operator).")
  private String operator = "operator";

  @Option(
      names = "--tolerance",
      paramLabel = "WIDTH",
      description = "The upper specification limit less the lower.")
  private @Under(Heading.ANALYSIS) @Nullable BigDecimal tolerance;

  @Option(
      names = "--alpha",
      paramLabel = "LEVEL",
      converter = Converters.Level.class,
      description =
          "Pool the interaction of part and operator with the error if its p-value exceeds this (default 0.05).")
  private @Under(Heading.ANALYSIS) double alpha = 0.05;

  @Override
  Plan<?> plan(Header header, Options options) {
    Refusal.unless(
        (call().has("--part") || header.has(part))
            && (call().has("--operator") || header.has(operator)),
        "it is not clear which columns label the parts and the operators",
        header.listedAfter("Name them with --part COL --operator COL. "));
    Refusal.unless(
        tolerance == null || options.transform().isEmpty(),
        "a tolerance has no width on another scale",
        Change.to("For the study variation alone").drop("--tolerance"));
    List<Column> factors = List.of(header.find(part), header.find(operator));
    Layout layout = new Layout.Stacked(measurement(header, value, factors), null, null);
    GaugeStudy plain = GaugeStudy.crossed().withAlpha(alpha);
    GaugeStudy study = tolerance == null ? plain : plain.withTolerance(tolerance);
    return Plan.of(
        () -> new Cells(layout, factors, Keep.IF_SMALL),
        cells -> {
          GaugeResult result =
              study.study(cells.data(), factors.get(0).name(), factors.get(1).name());
          Document report = new GaugeBuilder(result, options.withAlpha(alpha)).build();
          if (seemsSwapped(result)) {
            Change swap =
                Change.to("If the columns are the other way round")
                    .set("--part", factors.get(1).name())
                    .set("--operator", factors.get(0).name());
            report.warning(
                call()
                    .word(
                        swap.after("There are more operators than parts, and they differ more.")));
          }
          return report;
        });
  }

  private static boolean seemsSwapped(GaugeResult result) {
    return result.table().get(1).degreesOfFreedom() > result.table().get(0).degreesOfFreedom()
        && result
                .variance(GaugeResult.Source.OPERATOR)
                .compareTo(result.variance(GaugeResult.Source.PART))
            > 0;
  }
}
