package dev.tailwise.inference.anova;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Note;
import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Columns;
import dev.tailwise.rows.scan.Gathered;
import dev.tailwise.rows.sink.SubjectTable;
import dev.tailwise.rows.sink.Subjects;
import dev.tailwise.rows.sink.Survey;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Gathers and analyses repeated measures, whether a subject has one row or several. Every value is
 * held.
 */
final class SubjectDesign {
  private final Roles roles;
  private final Subjects.Source source;

  /** The columns of long data that were said to be within subjects. */
  private final List<Column> within;

  private final List<Note> layoutNotes = new ArrayList<>();

  SubjectDesign(Roles roles, Columns columns) {
    this.roles = roles;
    boolean wide = roles.shape == Roles.Shape.WIDE;
    List<String> laidOut = wide ? roles.factors(Roles.Side.WITHIN) : List.of();
    List<Column> factors =
        roles.factors.keySet().stream()
            .filter(name -> !laidOut.contains(name))
            .map(columns::find)
            .toList();
    List<Column> covariates = roles.covariates.stream().map(columns::find).toList();
    List<Column> values = roles.values.stream().map(columns::find).toList();
    Column subject = roles.subject == null ? null : columns.find(roles.subject);
    List<Column> used =
        Stream.of(factors, covariates, Stream.ofNullable(subject).toList())
            .flatMap(List::stream)
            .toList();
    Columns.requireDistinct(Stream.concat(used.stream(), values.stream()).toList());
    List<Column> between = roles.factors(Roles.Side.BETWEEN).stream().map(columns::find).toList();
    within =
        wide ? List.of() : roles.factors(Roles.Side.WITHIN).stream().map(columns::find).toList();
    if (wide) {
      WideLayout layout =
          WideLayout.of(
              laidOut.isEmpty() ? List.of(Names.CONDITIONS) : laidOut,
              roles.levels,
              values.isEmpty()
                  ? columns.columnsExcept(used).stream().filter(Column::numeric).toList()
                  : values,
              !values.isEmpty());
      layoutNotes.addAll(layout.notes(values.isEmpty()));
      source =
          new Subjects.Source(
              layout.readings(), factors, layout.factors(), subject, between, covariates);
      Refusal.unless(
          Set.copyOf(source.factorNames()).size() == source.factorNames().size(),
          "two factors have the same name",
          Message.of("Give ", Setting.WITHIN, " another."));
    } else {
      Refusal.unless(
          subject != null,
          "it is not clear which values belong to one subject",
          Message.of("Name their column with ", Setting.SUBJECT, "."));
      Refusal.unless(
          !factors.isEmpty(),
          "it is not clear which column labels the conditions",
          Message.either(
              "Name it with within.", Message.of("Name it with ", Setting.GROUP.to("COL"), ".")));
      Refusal.unless(
          roles.levels.isEmpty(),
          "levels are given only for factors that the columns of wide data stand for",
          Message.of("To choose or order the labels of a column, use ", Setting.LEVELS, "."));
      source =
          new Subjects.Source(
              List.of(new Subjects.Reading(values.get(0), List.of())),
              factors,
              List.of(),
              subject,
              between,
              covariates);
    }
  }

  Supplier<Gathered<LinearModelResult, RegressionResult>> sinks(List<Column> offered) {
    Survey.Roles surveyed =
        new Survey.Roles(
            source.readings().stream().map(Subjects.Reading::value).toList(),
            false,
            source.factors(),
            source.covariates(),
            source.subject() == null
                ? List.of()
                : Stream.concat(Stream.of(source.subject()), source.between().stream()).toList(),
            offered);
    return DesignSink.of(roles, surveyed, () -> new Subjects(source), this::analyse);
  }

  private Analysis analyse(Subjects read, FactorialAnova.SumsOfSquares type) {
    SubjectTable table =
        new SubjectTable(
            read, roles.averaged ? SubjectTable.Mode.AVERAGED : SubjectTable.Mode.DESIGN);
    for (Column factor : within) {
      Refusal.unless(
          table.within().containsKey(factor.name()),
          factor.name() + " does not vary within any subject",
          "Name it among the factors between subjects, or check the column of subjects.");
    }
    Refusal.unless(
        !roles.additive || table.between().size() > 1,
        Message.of(Setting.ADDITIVE, " needs several factors between subjects"),
        Change.to("For this design").drop(Setting.ADDITIVE));
    try {
      return fit(table, type)
          .with(
              Reading.NONE
                  .withNotes(notes(table))
                  .withSubjects(table.labels(), table.droppedCount()));
    } catch (DegenerateDataException e) {
      throw table.droppedCount() == 0 ? e : e.withCure(Note.of(String.join(" ", table.warnings())));
    }
  }

  private Analysis fit(SubjectTable table, FactorialAnova.SumsOfSquares type) {
    LinearModel model = model(table, type, roles.additive);
    boolean plain =
        table.factors().size() == 1 && table.between().isEmpty() && source.covariates().isEmpty();
    if (plain) {
      RepeatedMeasuresAnova.requireSubjects(table.complete().size());
    }
    ModelData rows = model.emptyData();
    table
        .complete()
        .forEach(
            subject -> rows.add(subject.labels(), subject.numbers().toArray(BigDecimal[]::new), 1));
    table
        .between()
        .forEach((factor, levels) -> rows.sort(factor, Comparator.comparingInt(levels::indexOf)));
    Observed data = rows.observed();
    return Analysis.ofFactors(
        model.formula(),
        model.fit(data),
        plain ? Convention.REPEATED : Convention.MODEL,
        () -> model(table, type, true).fit(data));
  }

  private LinearModel model(
      SubjectTable table, FactorialAnova.SumsOfSquares type, boolean additive) {
    List<String> covariates = RowDesign.names(source.covariates());
    LinearModel model =
        LinearModel.of(
                Formula.of(
                    table.measurement(),
                    covariates,
                    List.copyOf(table.between().keySet()),
                    Set.of(),
                    additive),
                covariates)
            .withSumsOfSquares(type);
    for (Map.Entry<String, List<String>> factor : table.within().entrySet()) {
      model = model.withWithinFactor(factor.getKey(), factor.getValue());
    }
    return model;
  }

  private List<Note> notes(SubjectTable table) {
    List<Note> notes = new ArrayList<>(layoutNotes);
    table.warnings().forEach(warning -> notes.add(Note.warning(warning)));
    if (table.averagedCount() > 0) {
      notes.add(
          Note.of(
              "Repeats were averaged, to give "
                  + Digits.count(table.averagedCount(), "value")
                  + "."));
    }
    if (table.within().isEmpty() && !source.between().isEmpty() && table.averagedCount() == 0) {
      notes.add(
          Note.warning(
              "Every factor was said to be between subjects, so each row counts as a subject of its own. If the same subjects were measured under several levels of a factor, it is within subjects."));
    } else if (table.within().isEmpty()) {
      notes.add(Note.of("No factor varies within a subject, so each subject counts once."));
    }
    return notes;
  }
}
