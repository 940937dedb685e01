package dev.tailwise.cli.command.quality;

import dev.tailwise.chart.points.Points;
import dev.tailwise.cli.command.chart.FilePoints;
import dev.tailwise.cli.command.chart.FileRows;
import dev.tailwise.cli.command.chart.PointLayout;
import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.option.SubgroupOptions;
import dev.tailwise.cli.command.option.TimeOrder;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.data.table.Header;
import dev.tailwise.message.Change;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.quality.Capability;
import dev.tailwise.quality.CapabilityResult;
import dev.tailwise.report.builder.CapabilityBuilder;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.option.Options;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.summary.Transform;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise capability}. */
@Help(
    purpose = "Compares a process with its specification: Cp, Cpk, Pp, Ppk and parts per million.",
    examples =
        """
        # A thickness that must be from 21 to 29, with a histogram
        tailwise capability coating-past.csv --value thickness --lsl 21 --usl 29 --plot capability.svg
        """,
    common = {"--value", "--lsl", "--usl"})
@Under(Heading.ANALYSIS)
public final class CapabilityCommand extends StudyCommand {
  @Option(
      names = "--value",
      paramLabel = "COL",
      description = "The column of measurements, in time order.")
  private @Under(Heading.COLUMNS) @Nullable String value;

  @Option(names = "--lsl", paramLabel = "LIMIT", description = "The lower specification limit.")
  private @Nullable BigDecimal lower;

  @Option(names = "--usl", paramLabel = "LIMIT", description = "The upper specification limit.")
  private @Nullable BigDecimal upper;

  @Option(names = "--target", paramLabel = "VALUE", description = "The value aimed at, for Cpm.")
  private @Nullable BigDecimal target;

  @Mixin private final SubgroupOptions subgroups = new SubgroupOptions();

  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Override
  Plan<?> plan(Header header, Options options) {
    int each = subgroups.size(header).orElse(1);
    Column labels = subgroups.column(header).orElse(null);
    Capability study = specification(options.transform());
    Column measured = measurement(header, value, Stream.ofNullable(labels).toList());
    PointLayout layout =
        new PointLayout(
            List.of(measured), null, labels, each, subgroups.by(labels).orElse(null), null, null);
    return Plan.of(
        () -> new FileRows(layout, List.of()),
        rows -> {
          FilePoints read = new FilePoints(rows, Optional.empty());
          Points points = read.points();
          Refusal.unless(points.size() > 0, "there are no values of " + measured.name(), "");
          Document report =
              report(study.study(FilePoints.subgroups(points), measured.name()), options);
          read.noteOnLabels(call()).ifPresent(report::note);
          if ((labels != null || each > 1) && (points.size() == 1 || !points.hasSubgroups())) {
            report.note(
                (points.size() == 1 ? "There is only one subgroup" : "Each subgroup has one value")
                    + ", so the values were taken as individuals in time order.");
          }
          return report;
        });
  }

  /** Moving ranges are the same forwards and backwards, and labelled subgroups need none. */
  @Override
  Optional<String> orderWarning(FileScan file) {
    return subgroups.column(file.header()).isPresent()
        ? Optional.empty()
        : TimeOrder.warning(file, null, true, call());
  }

  private Document report(CapabilityResult result, Options options) {
    Document report =
        new CapabilityBuilder(result, options.withConfidence(confidence.level())).build();
    options
        .transform()
        .ifPresentOrElse(
            scale ->
                report.note(
                    "The limits were given in the data's own units, and are shown on the "
                        + scale
                        + " scale."),
            () ->
                result
                    .normalScale()
                    .flatMap(this::changeOfScale)
                    .map(call()::word)
                    .ifPresent(report::note));
    return report;
  }

  /** A lower limit that the scale does not reach is one that no value can cross. */
  private Optional<Change> changeOfScale(Transform scale) {
    Change change =
        Change.to("For a scale on which the values look normal")
            .add("--transform", Names.word(scale));
    if (!Stream.of(upper, target).filter(Objects::nonNull).allMatch(scale::accepts)) {
      return Optional.empty();
    }
    return lower == null || scale.accepts(lower)
        ? Optional.of(change)
        : Optional.of(change.drop("--lsl")).filter(any -> upper != null);
  }

  private Capability specification(Optional<Transform> scale) {
    UnaryOperator<BigDecimal> scaled =
        limit -> scale.map(transform -> scaled(limit, transform)).orElse(limit);
    Capability study;
    if (lower != null) {
      study =
          upper == null
              ? Capability.atLeast(scaled.apply(lower))
              : Capability.between(scaled.apply(lower), scaled.apply(upper));
    } else if (upper != null) {
      study = Capability.atMost(scaled.apply(upper));
    } else {
      throw new Refusal(
          "a capability study needs a specification limit", "Give --lsl, --usl or both.");
    }
    return target == null ? study : study.withTarget(scaled.apply(target));
  }

  private static BigDecimal scaled(BigDecimal limit, Transform transform) {
    try {
      return transform.apply(limit);
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          "--lsl, --usl and --target are transformed with the data, but " + e.getMessage(),
          "Leave out a limit that no value can cross.");
    }
  }
}
