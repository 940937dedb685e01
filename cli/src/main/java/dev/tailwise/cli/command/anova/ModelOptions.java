package dev.tailwise.cli.command.anova;

import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.anova.FactorialAnova;
import dev.tailwise.inference.anova.Formula;
import dev.tailwise.inference.anova.LinearModel;
import dev.tailwise.inference.anova.ModelData;
import dev.tailwise.message.Change;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which model is fitted, in both {@code anova} and {@code regress}. */
final class ModelOptions {
  private static final Pattern TRANSFORMED =
      Pattern.compile(
          "\\s*+(log|log10|sqrt|logit)\\s*+\\(\\s*+(`[^`]++`|[\\p{L}\\p{N}_.]++)\\s*+\\)(\\s*+~.*)",
          Pattern.DOTALL);
  private static final Pattern ERROR_TERM = Pattern.compile("\\bError\\s*\\(");

  @Option(
      names = "--model",
      paramLabel = "FORMULA",
      description = "The model in R's notation, such as 'y ~ block + N*P' or 'y ~ x + z'.")
  private @Nullable String text;

  @Option(
      names = "--ss",
      order = 50,
      paramLabel = "TYPE",
      description = "With several terms, the sums of squares: 1, 2 (default) or 3.")
  private long type = 2;

  boolean hasFormula() {
    return text != null;
  }

  boolean hasErrorTerm() {
    return text != null && ERROR_TERM.matcher(text).find();
  }

  Formula formula() {
    Matcher call = TRANSFORMED.matcher(Objects.requireNonNull(text));
    if (call.matches()) {
      throw new Refusal(
          "the left side of a formula must be a single column, without a function",
          Change.to("For the " + call.group(1) + " scale")
              .set("--model", call.group(2) + call.group(3))
              .set("--transform", call.group(1)));
    }
    return Formula.parse(text);
  }

  FactorialAnova.SumsOfSquares sumsOfSquares() {
    Refusal.unless(type >= 1 && type <= 3, "--ss must be 1, 2 or 3", "");
    return List.of(FactorialAnova.SumsOfSquares.values()).get((int) type - 1);
  }

  /** Plans a fit of the formula, in which a column of numbers is a covariate. */
  Plan<ModelRows> plan(
      Header header,
      List<Column> taken,
      @Nullable Column count,
      BiFunction<LinearModel, ModelData, Document> report) {
    Formula formula = formula();
    Map<String, Column> columns = new LinkedHashMap<>();
    Stream.concat(Stream.of(formula.response()), formula.columns().stream())
        .forEach(name -> columns.put(name, header.find(name)));
    Header.requireDistinct(
        Stream.of(taken.stream(), columns.values().stream(), Stream.ofNullable(count))
            .flatMap(part -> part)
            .toList());
    List<String> numeric =
        formula.columns().stream()
            .filter(name -> Objects.requireNonNull(columns.get(name)).numeric())
            .toList();
    return plan(
        List.of(LinearModel.of(formula, numeric)),
        columns,
        count,
        (model, data) -> {
          try {
            return report.apply(model, data);
          } catch (DegenerateDataException e) {
            throw e.reason() == DegenerateDataException.Reason.UNBALANCED
                ? new Refusal(
                    e.description(),
                    "If the units are subjects, give the design with --value, --group and --subject in place of --model. Groups may then differ in size, incomplete subjects are dropped, and --average takes the mean of repeats.")
                : e;
          }
        });
  }

  /** Plans a fit of each model, whose names stand for these columns. */
  Plan<ModelRows> plan(
      List<LinearModel> models,
      Map<String, Column> columns,
      @Nullable Column count,
      BiFunction<LinearModel, ModelData, Document> report) {
    Map<String, LinearModel> byResponse = new LinkedHashMap<>();
    models.forEach(
        model ->
            byResponse.put(model.formula().response(), model.withSumsOfSquares(sumsOfSquares())));
    return new Plan<>(
        byResponse.entrySet().stream()
            .map(
                model ->
                    new Plan.Part<>(
                        model.getKey(), () -> rows(model.getValue().emptyData(), columns, count)))
            .toList(),
        rows ->
            report.apply(
                Objects.requireNonNull(byResponse.get(rows.data().numbers().get(0))), rows.data()));
  }

  /**
   * Writes the formula of a measurement by covariates, and by factors that are crossed or added.
   */
  static String formula(
      String response,
      List<String> covariates,
      Collection<String> factors,
      Predicate<String> holdsNumbers,
      boolean additive) {
    StringJoiner right = new StringJoiner(" + ").setEmptyValue("1");
    covariates.forEach(name -> right.add(Formula.quote(name)));
    if (!factors.isEmpty()) {
      right.add(
          factors.stream()
              .map(
                  name ->
                      holdsNumbers.test(name)
                          ? "factor(" + Formula.quote(name) + ")"
                          : Formula.quote(name))
              .collect(Collectors.joining(additive ? " + " : " * ")));
    }
    return Formula.quote(response) + " ~ " + right;
  }

  private static ModelRows rows(
      ModelData data, Map<String, Column> columns, @Nullable Column count) {
    return new ModelRows(
        data,
        data.factors().stream().map(columns::get).toList(),
        data.numbers().stream().map(columns::get).toList(),
        count);
  }
}
