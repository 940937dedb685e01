package dev.tailwise.inference.anova;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Note;
import dev.tailwise.internal.Require;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Wording;
import dev.tailwise.rows.Rows;
import dev.tailwise.rows.scan.Fittable;
import dev.tailwise.rows.scan.Gathered;
import dev.tailwise.rows.scan.Scan;
import dev.tailwise.rows.sink.Tally;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * An analysis of variance or a regression, described by the names of its columns. Immutable.
 *
 * <pre>{@code
 * LinearModelResult fit =
 *     Design.of("distance").between("Sex").within("age").subject("Subject").fit(rows);
 * fit.effect("Sex:age").pValue();
 * }</pre>
 *
 * <p>A column of values, a column for each condition, and a formula are ways to write the same
 * design, and give the same findings after the same checks. Factors are crossed unless the design
 * is {@link #additive}, and their levels keep the order in which they first appear.
 */
@SuppressWarnings("exports") // Only Tailwise's modules can fill a design from a scan of their own.
public final class Design extends Fittable<LinearModelResult, RegressionResult> {
  private final Roles roles;

  private Design(Roles roles) {
    super(roles::bind);
    this.roles = roles;
  }

  /**
   * {@return the design of a measurement that has one column}
   *
   * @param measurement the column
   */
  public static Design of(String measurement) {
    return new Design(new Roles(Roles.Shape.LONG, List.of(measurement)));
  }

  /**
   * {@return the design that a formula gives} A column of numbers is a covariate, unless it stands
   * in {@code factor()} or {@code Error()}.
   *
   * @param formula such as "yield ~ block + N*P"; see {@link Formula}
   * @throws IllegalArgumentException that names the place of a mistake
   */
  public static Design ofFormula(String formula) {
    Formula parsed = Formula.parse(formula);
    return of(parsed.response()).with(next -> next.formula = parsed);
  }

  /**
   * {@return the design of wide data} The columns are independent groups. With {@link #within} or
   * {@link #subject} they are conditions, and a row is a subject.
   *
   * @param columns a column for each group or condition; for conditions, none means all columns of
   *     numbers that have no other role
   */
  public static Design ofColumns(String... columns) {
    return new Design(new Roles(Roles.Shape.WIDE, List.of(columns)));
  }

  /**
   * {@return the design of groups that are each summarised in a row}
   *
   * @param count the column of the groups' sizes
   * @param mean that of their means
   * @param standardDeviation that of their standard deviations
   */
  public static Design ofSummaries(String count, String mean, String standardDeviation) {
    return new Design(new Roles(Roles.Shape.SUMMARIES, List.of(count, mean, standardDeviation)));
  }

  /**
   * {@return this design with factors whose levels are independent groups} Subjects' labels may
   * start anew in each group.
   *
   * @param factors the columns that label the groups
   */
  public Design between(String... factors) {
    return withFactors(Roles.Side.BETWEEN, factors);
  }

  /**
   * {@return this design with factors under each of whose levels every subject was measured} A
   * subject that lacks a value is dropped, with a warning.
   *
   * @param factors for long data, columns of labels; for wide data, one name for what the columns
   *     stand for
   */
  public Design within(String... factors) {
    return withFactors(Roles.Side.WITHIN, factors);
  }

  /**
   * {@return this design of wide data with one of several factors within subjects} A column goes to
   * the levels that its name holds, however they are joined. If the names do not settle it, the
   * columns are taken in order, with the last factor varying fastest, and one whose name holds
   * another level is refused.
   *
   * @param factor the factor's name
   * @param levels its levels
   */
  public Design within(String factor, List<String> levels) {
    Map<String, List<String>> all = new HashMap<>(roles.levels);
    all.put(factor, List.copyOf(levels));
    return within(factor).with(next -> next.levels = all);
  }

  /**
   * {@return this design with factors that are within subjects if they vary in one, and otherwise
   * between}
   *
   * @param factors the columns of labels
   */
  public Design factors(String... factors) {
    return withFactors(Roles.Side.AS_THE_DATA_SHOW, factors);
  }

  /**
   * {@return this design as repeated measures}
   *
   * @param column the column that labels the subjects
   */
  public Design subject(String column) {
    return with(next -> next.subject = Objects.requireNonNull(column));
  }

  /**
   * {@return this design adjusted for measurements, each with one slope for all groups}
   *
   * @param columns the covariates, of which a subject has one value each
   */
  public Design covariates(String... columns) {
    return with(
        next ->
            next.covariates =
                Stream.concat(roles.covariates.stream(), List.of(columns).stream()).toList());
  }

  /**
   * {@return this design for rows that each stand for several observations}
   *
   * @param column the column that says how many
   */
  public Design count(String column) {
    return with(next -> next.count = Objects.requireNonNull(column));
  }

  /**
   * {@return this design without the interactions of its factors between subjects, as for blocks}
   */
  public Design additive() {
    return with(next -> next.additive = true);
  }

  /**
   * {@return this design with another type of sums of squares than the second}
   *
   * @param type the type
   */
  public Design withSumsOfSquares(FactorialAnova.SumsOfSquares type) {
    return with(next -> next.type = Objects.requireNonNull(type));
  }

  /**
   * {@return this design with every effect within subjects corrected for sphericity} By default a
   * correction is made only where sphericity is in doubt or cannot be tested.
   *
   * @param method the estimate of ε
   */
  public Design withCorrection(SphericityCorrection method) {
    return with(next -> next.correction = Objects.requireNonNull(method));
  }

  /**
   * {@return this design of one factor with Welch's test, for groups whose variances may differ}
   */
  public Design withUnequalVariances() {
    return with(next -> next.unequalVariances = true);
  }

  /**
   * {@return this design with the mean of a subject's repeats in a condition, which are otherwise
   * refused}
   */
  public Design withAveragedRepeats() {
    return with(next -> next.averaged = true);
  }

  /**
   * Reads the rows once, and fits the design. A row with a missing cell is skipped. What was
   * noticed in the reading is among the result's notes.
   *
   * <p>Memory grows with the number of cells, and with subjects it holds every value. Beyond
   * 100,000 rows, residuals are not kept to be checked or drawn.
   *
   * @param rows records, a query or a file
   * @return the fit
   * @throws DegenerateDataException if these data leave the analysis undefined
   * @throws IllegalArgumentException if the roles conflict, a column is unknown, or a cell cannot
   *     be used
   */
  public LinearModelResult fit(Rows rows) {
    return read(rows, Gathered::fit);
  }

  /**
   * Does the same as {@link #fit}, for a result that is led by its coefficients and R².
   *
   * @param rows records, a query or a file
   * @return the regression
   * @throws IllegalArgumentException as {@link #fit} does, or if there are subjects or error strata
   */
  public RegressionResult regress(Rows rows) {
    return new RegressionResult(read(rows, gathered -> gathered.regress().analysisOfVariance()));
  }

  private LinearModelResult read(
      Rows rows, Function<Gathered<LinearModelResult, RegressionResult>, LinearModelResult> fit) {
    try (Scan scan = Scan.of(rows)) {
      Supplier<Gathered<LinearModelResult, RegressionResult>> sinks =
          Gathered.of(this, scan.header(), scan.header().columns());
      Tally<Gathered<LinearModelResult, RegressionResult>> tally =
          scan.read(() -> new Tally<>(sinks.get()));
      Refusal.unless(tally.rows() > 0, scan.name() + " has no rows", "");
      List<Note> notes = new ArrayList<>();
      scan.warnings().forEach(warning -> notes.add(Note.warning(warning.in(Wording.LIBRARY))));
      scan.choiceNote().ifPresent(note -> notes.add(Note.of(note.in(Wording.LIBRARY))));
      Tally.note(tally.skipped()).ifPresent(note -> notes.add(Note.of(note)));
      notes.forEach(note -> Scan.tell(rows, Message.of(note.text())));
      Analysis analysis = fit.apply(tally.sink()).analysis;
      return new LinearModelResult(
          analysis.with(
              analysis.reading().withNotes(notes).fromScan(tally.skipped(), scan.transform())));
    }
  }

  private Design withFactors(Roles.Side side, String... names) {
    Map<String, Roles.Side> all = new LinkedHashMap<>(roles.factors);
    for (String name : names) {
      Roles.Side earlier = all.put(Objects.requireNonNull(name), side);
      Require.that(
          earlier == null || (earlier == Roles.Side.AS_THE_DATA_SHOW && side == Roles.Side.BETWEEN),
          "the factor " + Names.quote(name) + " is named twice");
    }
    return with(next -> next.factors = all);
  }

  private Design with(Consumer<Roles> change) {
    Roles next = roles.copy();
    change.accept(next);
    return new Design(next);
  }
}
