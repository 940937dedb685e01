package dev.tailwise.cli.command.anova;

import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.option.SubjectOption;
import dev.tailwise.cli.command.option.SummaryOption;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.data.table.NameList;
import dev.tailwise.inference.anova.Design;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.inference.anova.SphericityCorrection;
import dev.tailwise.message.Change;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Columns;
import dev.tailwise.rows.sink.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The flags that spell a {@link Design}. They choose the columns that the call leaves open, and the
 * library decides the rest.
 */
@Under(Heading.REPEATED)
final class DesignOptions {
  private enum Correction {
    GG,
    HF,
    NONE
  }

  /**
   * The design of one measurement.
   *
   * @param columns those that its names stand for
   * @param factors the names of its factors, in the order of the flags; none for a formula
   */
  record Chosen(String measurement, Design design, Columns columns, List<String> factors) {}

  /** Where the measurements are. */
  private record Start(String measurement, Design design, List<Column> columns) {}

  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final SubjectOption subject = new SubjectOption();
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final SummaryOption summary = new SummaryOption();

  @Option(
      names = "--covariate",
      paramLabel = "COL",
      description = "Adjust for a measurement (ANCOVA), or for several with commas.")
  private @Under(Heading.DESIGN) List<String> covariates = new ArrayList<>();

  @Option(
      names = "--welch",
      description = "Do not assume equal variances. For one factor, by flags or in a formula.")
  private @Under(Heading.DESIGN) boolean welch;

  @Option(
      names = "--additive",
      description = "Leave out the interactions of factors between subjects, as for blocks.")
  private @Under(Heading.DESIGN) boolean additive;

  @Option(
      names = "--within",
      paramLabel = "NAME[=A,B]",
      description =
          "For a row per subject: a name for the factor that the --columns stand for. For several factors, repeat it with levels, as in dose=low,high.")
  private List<String> within = new ArrayList<>();

  @Option(
      names = "--between",
      paramLabel = "COL",
      description = "A factor between subjects, if the subjects' labels restart in each group.")
  private List<String> between = new ArrayList<>();

  @Option(names = "--average", description = "Take the mean of a subject's repeats in a condition.")
  private boolean average;

  @Option(
      names = "--correction",
      paramLabel = "METHOD",
      description =
          "Correct for sphericity by gg (Greenhouse–Geisser) or hf (Huynh–Feldt), or none. Goes with --subject, --within, or Error() in a formula.")
  private @Nullable Correction correction;

  /** Returns whether any flag describes rows of data. */
  boolean isGiven() {
    return namesRoles()
        || data.isGiven()
        || model.hasFormula()
        || welch
        || average
        || correction != null;
  }

  void check() {
    model.sumsOfSquares();
    Refusal.unless(
        between.isEmpty() || isRepeated(),
        "--between is for repeated measures",
        "Name the subjects with --subject COL.");
  }

  /** Returns the design of each measurement. */
  List<Chosen> choose(Header header, List<Column> taken) {
    if (model.hasFormula()) {
      return List.of(ofFormula(header, taken));
    }
    List<Column> slopes = header.findAll(covariates);
    List<Column> groups = data.groupColumns(header);
    List<Column> restarting = header.findAll(between);
    List<Column> factors =
        new ArrayList<>(Stream.concat(groups.stream(), restarting.stream()).distinct().toList());
    Column subjects = subject.column(header);
    Column count = data.countColumn(header);
    List<Column> used =
        Stream.of(
                taken,
                slopes,
                Stream.ofNullable(subjects).toList(),
                factors.subList(groups.size(), factors.size()))
            .flatMap(List::stream)
            .toList();
    Columns.requireDistinct(Stream.concat(used.stream(), groups.stream()).toList());
    List<Chosen> chosen = new ArrayList<>();
    for (Start start : starts(header, used, factors)) {
      Design design =
          start
              .design()
              .factors(names(factors))
              .between(names(restarting))
              .covariates(names(slopes));
      design = subjects == null ? design : design.subject(subjects.name());
      design = count == null ? design : design.count(count.name());
      design = withWithin(design);
      List<String> order = new ArrayList<>(List.of(names(factors)));
      within.forEach(argument -> order.add(argument.split("=", 2)[0].strip()));
      List<Column> columns =
          Stream.of(
                  start.columns(),
                  factors,
                  slopes,
                  Stream.of(subjects, count).filter(Objects::nonNull).toList())
              .flatMap(List::stream)
              .distinct()
              .toList();
      chosen.add(
          new Chosen(
              start.measurement(),
              withMethods(additive ? design.additive() : design),
              new Columns("the file", columns),
              order));
    }
    return chosen;
  }

  /** Returns what to say of the flags that would settle what the data were left to decide. */
  Optional<String> hint(LinearModelResult fit) {
    if (!within.isEmpty() && !data.isWide()) {
      return Optional.of("To choose other columns as the conditions, name them with --columns.");
    }
    return fit.withinFactors().size() > 1 && within.isEmpty() && between.isEmpty()
        ? Optional.of(
            "A factor is within subjects if it varies under one subject's label. If the labels restart in each of its groups, name it with --between.")
        : Optional.empty();
  }

  private Chosen ofFormula(Header header, List<Column> taken) {
    Refusal.unless(
        !(namesRoles() || data.hasValue() || data.hasGroup() || data.isWide()),
        "--model gives the whole design",
        Change.to("To fit the formula")
            .drop(
                "--value",
                "--group",
                "--columns",
                "--additive",
                "--summary",
                "--subject",
                "--within",
                "--between",
                "--average",
                "--covariate"));
    return new Chosen(
        "", withMethods(model.design(header, taken, data.countColumn(header))), header, List.of());
  }

  /** Finds the measurements, and adds the factor to the list if the file must supply that too. */
  private List<Start> starts(Header header, List<Column> used, List<Column> factors) {
    if (summary.isGiven() && (isRepeated() || !covariates.isEmpty())) {
      // The library refuses this, whichever the columns are.
      return List.of(new Start("", Design.ofSummaries("n", "mean", "sd"), List.of()));
    } else if (summary.isGiven()) {
      Layout.Summarised layout = data.summarisedCells(header);
      if (factors.isEmpty()) {
        factors.add(layout.group());
      }
      List<Column> columns = List.of(layout.count(), layout.mean(), layout.standardDeviation());
      return List.of(
          new Start(
              "",
              Design.ofSummaries(
                  columns.get(0).name(), columns.get(1).name(), columns.get(2).name()),
              columns));
    } else if (data.isWide() || !within.isEmpty()) {
      List<Column> columns =
          isRepeated() ? data.conditionColumns(header, used) : data.wideColumns(header);
      Columns.requireDistinct(Stream.concat(used.stream(), columns.stream()).toList());
      return List.of(
          new Start("", Design.ofColumns(data.isWide() ? names(columns) : new String[0]), columns));
    }
    if (factors.isEmpty() && covariates.isEmpty()) {
      factors.add(Objects.requireNonNull(data.grouped(header, used).get(0).group()));
    }
    return data.valueColumns(header, used).stream()
        .map(value -> new Start(value.name(), Design.of(value.name()), List.of(value)))
        .toList();
  }

  private Design withWithin(Design plain) {
    Design design = plain;
    for (String argument : within) {
      String[] parts = argument.split("=", 2);
      design =
          parts.length == 1
              ? design.within(parts[0].strip())
              : design.within(parts[0].strip(), NameList.split(parts[1], label -> false));
    }
    return design;
  }

  private Design withMethods(Design plain) {
    Design design = plain.withSumsOfSquares(model.sumsOfSquares());
    design = welch ? design.withUnequalVariances() : design;
    design = average ? design.withAveragedRepeats() : design;
    return correction == null
        ? design
        : design.withCorrection(
            switch (correction) {
              case GG -> SphericityCorrection.GREENHOUSE_GEISSER;
              case HF -> SphericityCorrection.HUYNH_FELDT;
              case NONE -> SphericityCorrection.NONE;
            });
  }

  private boolean isRepeated() {
    return subject.isGiven() || !within.isEmpty();
  }

  private boolean namesRoles() {
    return additive || summary.isGiven() || isRepeated() || !covariates.isEmpty();
  }

  private static String[] names(List<Column> columns) {
    return columns.stream().map(Column::name).toArray(String[]::new);
  }
}
