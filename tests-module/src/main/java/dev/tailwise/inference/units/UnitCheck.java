package dev.tailwise.inference.units;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.anova.internal.FormulaParser;
import dev.tailwise.message.Names;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Survey;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a design counts the right things as independent, by the structure of the columns that
 * it did not use. docs/assumptions.md gives the rules.
 */
public final class UnitCheck {
  private static final double LEVEL = 0.01;

  /** For a structure that an ordinary factor could have too. */
  private static final double STRICT_LEVEL = 0.001;

  /** Units that multiply the variance of a mean by less do little harm. */
  static final double SLIGHT = 1.5;

  static final int FEWEST_PAIRS = 3;
  private static final int FEWEST_REPEATED = 5;

  private static final Pattern COUNTING = Pattern.compile("\\p{L}*[ _-]?[0-9]+|\\p{L}");

  private final Survey survey;
  private final @Nullable UnaryOperator<String> formula;
  private final boolean byFormula;

  private UnitCheck(Survey survey, @Nullable UnaryOperator<String> formula, boolean byFormula) {
    this.byFormula = byFormula;
    this.survey = survey;
    this.formula = formula;
  }

  /**
   * {@return the warning that the rows are not what the design takes them for, if there is one}
   *
   * @param formula gives the design with some text as its {@code Error()}, if it can be written so
   * @param byFormula whether the user wrote it so
   */
  public static Optional<Note> of(
      Survey survey, @Nullable UnaryOperator<String> formula, boolean byFormula) {
    if (survey.rows().size() < FEWEST_PAIRS) {
      return Optional.empty();
    }
    UnitCheck check = new UnitCheck(survey, formula, byFormula);
    SurveyedRows rows = SurveyedRows.of(survey);
    if (rows.items.isEmpty()) {
      return Optional.empty();
    }
    return survey.roles().unit().isEmpty()
        ? check.ofOthers(rows, check.factors())
        : check.restarting(rows).or(() -> check.ofSubjects(rows));
  }

  private Optional<Note> ofSubjects(SurveyedRows rows) {
    List<Integer> between = rows.constant(rows.classes(SurveyedRows.Item::unit).values());
    return between.isEmpty() || byFormula
        ? Optional.empty()
        : ofOthers(rows.bySubject(), between.stream().map(factors()::get).toList());
  }

  /** Units within groups come first, since they make p too small, and pairs too large. */
  private Optional<Note> ofOthers(SurveyedRows rows, List<String> factors) {
    List<Labelled> columns =
        IntStream.range(0, survey.others().size())
            .filter(survey::mayLabel)
            .filter(
                other ->
                    rows.items.stream().filter(item -> item.others().get(other).isEmpty()).count()
                            * 10
                        <= rows.items.size())
            .mapToObj(
                other -> new Labelled(rows, other, survey.others().get(other).name(), factors))
            .filter(
                column ->
                    column.mayNameUnits()
                        && (!factors.isEmpty() || column.labels.size() >= FEWEST_REPEATED))
            .toList();
    if (survey.roles().wide()) {
      Labelled byRow = new Labelled(rows, survey.others().size(), "", factors);
      Optional<Labelled> named =
          columns.stream()
              .filter(
                  column ->
                      column.pairs()
                          && column.labels.size() == byRow.labels.size()
                          && column.namesPeople())
              .findFirst();
      return named.isPresent() || (byRow.pairs() && byRow.matters(LEVEL))
          ? Optional.of(
              Note.warning(
                      "The columns were taken as independent groups, but "
                          + named
                              .map(column -> "the column " + Names.quote(column.name) + " suggests")
                              .orElse("their values go together, which suggests")
                          + " that each row is one subject.")
                  .withAdvice(Advice.SUBJECTS))
          : Optional.empty();
    }
    return Stream.<Function<Labelled, Optional<Note>>>of(
            this::nested, this::repeated, this::paired, this::nestedAnew)
        .flatMap(check -> columns.stream().flatMap(column -> check.apply(column).stream()))
        .findFirst();
  }

  private Optional<Note> nested(Labelled column) {
    return column.labels.size() == column.inCells.size()
            && column.isReplicated()
            && column.matters(LEVEL)
        ? Optional.of(
            ofUnits(
                column,
                column.factors.isEmpty()
                    ? "The unused column "
                        + Names.quote(column.name)
                        + " has several rows for each label, and"
                    : "Each label of the unused column "
                        + Names.quote(column.name)
                        + " lies in one group, and",
                List.of()))
        : Optional.empty();
  }

  /** Tank 1 of one feed has nothing in common with tank 1 of another. */
  private Optional<Note> nestedAnew(Labelled column) {
    SurveyedRows rows = column.rows;
    SurveyedRows.Share labels = rows.between(column.labels.values());
    SurveyedRows.Share units = rows.between(column.inCells);
    SurveyedRows.Share error = rows.total().minus(units);
    boolean found =
        column.isReplicated()
            && column.isCrossed()
            && column.labels.keySet().stream().allMatch(COUNTING.asMatchPredicate())
            && units.minus(labels).exceeds(error, STRICT_LEVEL)
            && labels.ratio(units.minus(labels)) < FEWEST_REPEATED
            && !column.labels.containsKey("0")
            && units.ratio(error) > SLIGHT;
    return found
        ? Optional.of(
            ofUnits(
                column,
                "The unused column "
                    + Names.quote(column.name)
                    + " may number units within each group:",
                column.factors))
        : Optional.empty();
  }

  private Note ofUnits(Labelled column, String start, List<String> restarting) {
    String counted = survey.roles().unit().isEmpty() ? "rows" : "subjects";
    return advised(
        start
            + " its "
            + column.inCells.size()
            + " units hold "
            + Math.round(100 * column.correlation(column.inCells))
            + "% of the unexplained variance. Their "
            + counted
            + " were counted as independent, so p may be far too small.",
        Advice.UNIT_MEANS,
        column.name,
        restarting,
        List.of(),
        column.isBalanced());
  }

  private Optional<Note> repeated(Labelled column) {
    boolean found =
        column.labels.size() >= FEWEST_REPEATED
            && column.isReplicated()
            && column.isCrossed()
            && !column.mayCount()
            && column.isComplete()
            && column.matters(STRICT_LEVEL);
    return found
        ? Optional.of(
            advised(
                "Each label of the unused column "
                    + Names.quote(column.name)
                    + " has several rows in each of several groups, and its rows are alike. They were counted as independent.",
                Advice.UNIT_MEANS,
                column.name,
                List.of(),
                column.varying(),
                column.isBalanced()))
        : Optional.empty();
  }

  private Optional<Note> paired(Labelled column) {
    if (!column.pairs() || (column.mayCount() && !column.matters(LEVEL))) {
      return Optional.empty();
    }
    String text =
        "The rows were taken as independent, but the unused column "
            + Names.quote(column.name)
            + " pairs them across the groups: it may name subjects or blocks that are in several.";
    if (column.isComplete()) {
      return Optional.of(
          advised(
              text,
              Advice.SUBJECTS,
              column.name,
              List.of(),
              column.varying(),
              column.isBalanced()));
    }
    return Optional.of(
        Note.warning(text + " If so, add it to the model as a factor without interactions."));
  }

  /** Subjects 1 of two arms, if they are two people, differ as much as any two subjects do. */
  private Optional<Note> restarting(SurveyedRows rows) {
    Collection<List<Integer>> subjects = rows.classes(SurveyedRows.Item::unit).values();
    SurveyedRows.Share main = rows.between(subjects);
    List<Integer> between = rows.constant(subjects);
    List<String> within =
        IntStream.range(0, factors().size())
            .filter(i -> !between.contains(i))
            .mapToObj(factors()::get)
            .toList();
    for (String name : within) {
      int factor = factors().indexOf(name);
      SurveyedRows.Share split =
          rows.between(
              rows.classes(item -> List.of(item.unit(), item.cell().get(factor))).values());
      if (within.size() > 1
          && split.minus(main).exceeds(rows.total().minus(split), STRICT_LEVEL)
          && !main.exceeds(split.minus(main), 5 * LEVEL)) {
        List<String> unit = survey.roles().unit().stream().map(Column::name).toList();
        return Optional.of(
            advised(
                name
                    + " was taken to vary within each "
                    + unit.get(0)
                    + ", but one label's values under different levels of it are no more alike than those of different labels. The labels may start anew in each level of "
                    + name
                    + ".",
                Advice.SUBJECTS,
                unit.get(0),
                Stream.concat(unit.stream().skip(1), Stream.of(name)).toList(),
                within.stream().filter(other -> !other.equals(name)).toList(),
                true));
      }
    }
    return Optional.empty();
  }

  private Note advised(
      String text,
      Advice advice,
      String unit,
      List<String> restarting,
      List<String> within,
      boolean balanced) {
    Note note = Note.warning(text);
    // A subject has one value of a covariate, and Error() needs balance.
    if (!byFormula && survey.roles().covariates().isEmpty()) {
      return note.withAdvice(advice, Stream.concat(Stream.of(unit), restarting.stream()).toList());
    } else if (formula == null || !balanced) {
      return Note.warning(text + " Analyse one mean or slope for each " + unit + " instead.");
    }
    String crossed = within.stream().map(FormulaParser::quote).collect(Collectors.joining(" * "));
    String error =
        Stream.concat(restarting.stream(), Stream.of(unit))
            .map(FormulaParser::quote)
            .collect(Collectors.joining(":"));
    return note.withAdvice(
        Advice.FORMULA,
        List.of(
            formula.apply(
                within.isEmpty()
                    ? error
                    : error + " / " + (within.size() == 1 ? crossed : "(" + crossed + ")"))));
  }

  private List<String> factors() {
    return survey.roles().factors().stream().map(Column::name).toList();
  }
}
