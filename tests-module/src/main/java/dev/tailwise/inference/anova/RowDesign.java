package dev.tailwise.inference.anova;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.anova.internal.FormulaParser;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Columns;
import dev.tailwise.rows.scan.Gathered;
import dev.tailwise.rows.sink.Cells;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.rows.sink.Layout;
import dev.tailwise.rows.sink.Samples;
import dev.tailwise.rows.sink.Survey;
import dev.tailwise.summary.GroupedData;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers and analyses a design whose rows are not laid out by subject. Memory grows with the
 * cells, and not with the rows.
 */
record RowDesign(Roles roles, Columns columns, List<Column> offered) {
  Supplier<Gathered<LinearModelResult, RegressionResult>> ofGroups() {
    List<Column> values = find(roles.values);
    List<Column> factors = find(roles.factors.keySet());
    Column count = count();
    Columns.requireDistinct(
        Stream.of(values, factors, Stream.ofNullable(count).toList())
            .flatMap(List::stream)
            .toList());
    if (roles.shape == Roles.Shape.WIDE) {
      Refusal.unless(
          factors.isEmpty(),
          "each column is a group, so the rows can have no other factor",
          Message.of(
              "If the columns are conditions of the same subjects, give ", Setting.WITHIN, "."));
      return ofOneFactor(new Layout.Wide(values, count));
    }
    Refusal.unless(
        !factors.isEmpty(),
        "the design has no factor or covariate",
        Message.of("Name ", Setting.GROUP, "."));
    Refusal.unless(
        count == null || roles.shape == Roles.Shape.LONG,
        Message.of("summaries have their own sizes, and take no ", Setting.COUNT),
        "");
    Layout layout =
        roles.shape == Roles.Shape.SUMMARIES
            ? new Layout.Summarised(factors.get(0), values.get(0), values.get(1), values.get(2))
            : new Layout.Stacked(values.get(0), factors.size() == 1 ? factors.get(0) : null, count);
    return factors.size() == 1
        ? ofOneFactor(layout)
        : DesignSink.of(
            roles,
            roles.shape == Roles.Shape.LONG ? surveyed(values, factors, List.of()) : Survey.NONE,
            () -> new Cells(layout, factors, Keep.IF_SMALL),
            (cells, type) -> CellModels.of(cells.data(), cells.orders(), roles.additive, type));
  }

  Supplier<Gathered<LinearModelResult, RegressionResult>> withCovariates() {
    Column response = columns.find(roles.values.get(0));
    List<Column> factors = find(roles.factors.keySet());
    List<Column> covariates = find(roles.covariates);
    List<Column> all =
        Stream.of(List.of(response), factors, covariates).flatMap(List::stream).toList();
    Columns.requireDistinct(all);
    Set<String> numeric = Set.copyOf(names(factors.stream().filter(Column::numeric).toList()));
    Function<Boolean, LinearModel> model =
        additive ->
            LinearModel.of(
                Formula.of(response.name(), names(covariates), names(factors), numeric, additive),
                names(covariates));
    LinearModel asked = model.apply(roles.additive);
    return ofRows(
        asked,
        all,
        name -> all.get(names(all).indexOf(name)),
        (data, type) ->
            Analysis.ofFactors(
                asked.formula(),
                asked.withSumsOfSquares(type).fit(data),
                Convention.MODEL,
                () -> model.apply(true).withSumsOfSquares(type).fit(data)));
  }

  /** A column of numbers is a covariate, unless the formula says otherwise. */
  Supplier<Gathered<LinearModelResult, RegressionResult>> ofFormula(Formula formula) {
    List<Column> all =
        find(Stream.concat(Stream.of(formula.response()), formula.columns().stream()).toList());
    LinearModel model =
        LinearModel.of(
            formula,
            formula.columns().stream().filter(name -> columns.find(name).numeric()).toList());
    return ofRows(
        model,
        all,
        columns::find,
        (data, type) -> {
          try {
            FittedModel fit = model.withSumsOfSquares(type).fit(data);
            return Analysis.of(formula, fit, Convention.MODEL)
                .withNotes(numbersAsText(formula, fit));
          } catch (DegenerateDataException e) {
            if (e.reason() != Reason.UNBALANCED || formula.parsed().errors().isEmpty()) {
              throw e;
            }
            throw new Refusal(
                e.description(),
                Message.of(
                    "If the units are subjects, give the design with ",
                    Setting.VALUE,
                    ", ",
                    Setting.GROUP,
                    " and ",
                    Setting.SUBJECT,
                    " in place of ",
                    Setting.MODEL,
                    ". Groups may then differ in size, incomplete subjects are dropped, and ",
                    Setting.AVERAGE,
                    " takes the mean of repeats."));
          }
        });
  }

  static List<String> names(List<Column> columns) {
    return columns.stream().map(Column::name).toList();
  }

  private Supplier<Gathered<LinearModelResult, RegressionResult>> ofOneFactor(Layout layout) {
    return DesignSink.of(
        roles,
        layout.surveyed(offered),
        () -> new Samples(layout, Keep.IF_SMALL),
        (samples, type) -> {
          Refusal.unless(samples.count() > 0, "there are no values of " + layout.subject(), "");
          GroupedData groups = samples.data();
          Groups.requireSeveral(groups.summaries(), roles.unequalVariances ? 2 : 1);
          return CellModels.of(groups, false, type);
        });
  }

  private Supplier<Gathered<LinearModelResult, RegressionResult>> ofRows(
      LinearModel model,
      List<Column> all,
      Function<String, Column> byName,
      BiFunction<Observed, FactorialAnova.SumsOfSquares, Analysis> analysis) {
    Column count = count();
    Columns.requireDistinct(Stream.concat(all.stream(), Stream.ofNullable(count)).toList());
    ModelData shape = model.emptyData();
    List<Column> factors = shape.factors().stream().map(byName).toList();
    List<Column> numbers = shape.numbers().stream().map(byName).toList();
    return DesignSink.of(
        roles,
        surveyed(numbers.subList(0, 1), factors, numbers.subList(1, numbers.size())),
        () -> new ModelRows(model.emptyData(), factors, numbers, count),
        (rows, type) -> {
          Analysis made = analysis.apply(rows.data().observed(), type);
          return made.with(made.reading().with(rows.places()));
        });
  }

  /**
   * A program may hold numbers as text, and a formula then takes for a factor what in a file would
   * be a covariate.
   */
  private static List<Note> numbersAsText(Formula formula, FittedModel fit) {
    return fit.fixedFactors().stream()
        .filter(
            name ->
                !formula.parsed().factors().contains(name)
                    && fit.levels(name).size() > 2
                    && fit.levels(name).stream().allMatch(Trend::isNumber))
        .map(
            name ->
                Note.warning(
                    name
                        + " holds numbers as text, and was taken as a factor. For a slope, give them as numbers; for groups, write factor("
                        + Formula.quote(name)
                        + ")."))
        .toList();
  }

  /**
   * The first term of Error() names the subjects, and its columns are no factors unless a term has
   * them.
   */
  private Survey.Roles surveyed(
      List<Column> values, List<Column> factors, List<Column> covariates) {
    List<Column> unit = List.of();
    List<Column> fixed = factors;
    if (roles.formula != null && !roles.formula.parsed().errors().isEmpty()) {
      FormulaParser.Parsed parsed = roles.formula.parsed();
      Function<Integer, Column> column = i -> columns.find(parsed.variables().get(i).column());
      Set<Column> inTerms =
          parsed.terms().stream().flatMap(List::stream).map(column).collect(Collectors.toSet());
      fixed = factors.stream().filter(inTerms::contains).toList();
      unit =
          parsed.errors().get(0).stream()
              .map(column)
              .sorted(Comparator.comparing(inTerms::contains))
              .toList();
    }
    return roles.count != null
        ? Survey.NONE
        : new Survey.Roles(values, false, fixed, covariates, unit, offered);
  }

  private @Nullable Column count() {
    return roles.count == null ? null : columns.find(roles.count);
  }

  private List<Column> find(Collection<String> names) {
    return names.stream().map(columns::find).toList();
  }
}
