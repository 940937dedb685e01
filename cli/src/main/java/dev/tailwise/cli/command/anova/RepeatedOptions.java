package dev.tailwise.cli.command.anova;

import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.option.SubjectOption;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.anova.SphericityCorrection;
import dev.tailwise.message.Change;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.SubjectTable;
import dev.tailwise.rows.sink.Subjects;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of repeated and mixed designs. */
final class RepeatedOptions {
  private enum Correction {
    GG,
    HF
  }

  @Mixin private final SubjectOption subject = new SubjectOption();

  @Option(
      names = "--within",
      order = 60,
      paramLabel = "NAME[=A,B]",
      description =
          "Wide repeated measures: the factor that the columns stand for. Repeat it, with levels, for several.")
  private List<String> within = new ArrayList<>();

  @Option(
      names = "--between",
      order = 61,
      paramLabel = "COL",
      description = "A factor between subjects, where their numbers restart in each group.")
  private List<String> between = new ArrayList<>();

  @Option(
      names = "--average",
      order = 62,
      description = "Take the mean of a subject's repeats in a condition.")
  private boolean average;

  @Option(
      names = "--correction",
      order = 63,
      paramLabel = "METHOD",
      description = "Within subjects, correct the p-values for sphericity: gg or hf.")
  private @Nullable Correction correction;

  boolean isGiven() {
    return subject.isGiven() || !within.isEmpty();
  }

  void check(ModelOptions model) {
    Refusal.unless(
        correction == null || !model.hasErrorTerm(),
        "--correction does not go with Error(), which assumes sphericity",
        "To test and correct for it, give the design with --value, --group and --subject in place of --model.");
    Refusal.unless(
        correction == null || isGiven(),
        "--correction is for repeated measures",
        Change.to("For independent groups").drop("--correction"));
    Refusal.unless(
        (between.isEmpty() && !average) || isGiven(),
        "--between and --average are for repeated measures",
        "Name the subjects with --subject COL.");
  }

  Optional<SphericityCorrection> correction() {
    return Optional.ofNullable(correction)
        .map(
            word ->
                word == Correction.GG
                    ? SphericityCorrection.GREENHOUSE_GEISSER
                    : SphericityCorrection.HUYNH_FELDT);
  }

  Plan<Subjects> plan(
      Header header,
      List<Column> taken,
      SampleOptions data,
      List<Column> covariates,
      Function<SubjectTable, Document> report) {
    Refusal.unless(data.countColumn(header) == null, "repeated measures take no --count", "");
    Column column = subject.column(header);
    List<Column> restarting = header.findAll(between);
    List<Column> factors =
        Stream.concat(data.groupColumns(header).stream(), restarting.stream()).distinct().toList();
    Header.requireDistinct(
        Stream.of(taken, factors, covariates, Stream.ofNullable(column).toList())
            .flatMap(List::stream)
            .toList());
    List<Column> used =
        Stream.of(
                taken,
                covariates,
                Stream.ofNullable(column).toList(),
                restarting.stream().filter(c -> !data.groupColumns(header).contains(c)).toList())
            .flatMap(List::stream)
            .toList();
    List<Subjects.Source> sources;
    List<String> notes = new ArrayList<>();
    if (data.isWide() || !within.isEmpty()) {
      WideLayout layout =
          WideLayout.of(
              within.isEmpty() ? List.of(Subjects.UNNAMED_FACTOR) : within,
              data.conditionColumns(header, used),
              data.isWide());
      layout.note().ifPresent(notes::add);
      if (!data.isWide()) {
        notes.add(
            "The columns taken as conditions are "
                + Names.list(
                    layout.readings().stream().map(reading -> reading.value().name()).toList())
                + ". To choose others, name them with --columns.");
      }
      sources =
          List.of(
              new Subjects.Source(
                  layout.readings(), factors, layout.factors(), column, restarting, covariates));
      List<String> names = sources.get(0).factorNames();
      Refusal.unless(
          Set.copyOf(names).size() == names.size(),
          "two factors have the same name",
          "Give --within another.");
    } else if (factors.isEmpty() && covariates.isEmpty()) {
      sources = subject.sources(header, taken, data);
    } else {
      Refusal.unless(
          !factors.isEmpty(),
          "it is not clear which column labels the conditions",
          "Name it with --group COL.");
      sources =
          data.valueColumns(header, used).stream()
              .map(
                  value ->
                      new Subjects.Source(
                          List.of(new Subjects.Reading(value, List.of())),
                          factors,
                          List.of(),
                          column,
                          restarting,
                          covariates))
              .toList();
    }
    return SubjectOption.plan(
        sources,
        average ? SubjectTable.Mode.AVERAGED : SubjectTable.Mode.DESIGN,
        table -> withNotes(report.apply(table), table, notes));
  }

  private Document withNotes(Document report, SubjectTable table, List<String> notes) {
    notes.forEach(report::note);
    if (table.averagedCount() > 0) {
      report.note(
          "Repeats were averaged, to give " + Digits.count(table.averagedCount(), "value") + ".");
    }
    if (table.within().isEmpty()) {
      report.note("No factor varies within a subject, so each subject counts once.");
    } else if (table.within().size() > 1 && within.isEmpty() && between.isEmpty()) {
      report.note(
          "A factor is within subjects if it varies under one subject's label. If the labels restart in each of its groups, name it with --between.");
    }
    return report;
  }
}
