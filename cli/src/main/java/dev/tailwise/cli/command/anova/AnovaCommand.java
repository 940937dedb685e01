package dev.tailwise.cli.command.anova;

import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.option.SummaryOption;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.AnovaRow;
import dev.tailwise.inference.anova.FactorialAnova;
import dev.tailwise.inference.anova.FactorialResult;
import dev.tailwise.inference.anova.Formula;
import dev.tailwise.inference.anova.LinearModel;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.inference.anova.ModelData;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.anova.RepeatedMeasuresAnova;
import dev.tailwise.inference.anova.RepeatedMeasuresResult;
import dev.tailwise.inference.anova.WelchAnova;
import dev.tailwise.inference.anova.WelchAnovaResult;
import dev.tailwise.message.Change;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.option.Options;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Cells;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.rows.sink.Layout;
import dev.tailwise.rows.sink.Samples;
import dev.tailwise.rows.sink.SubjectTable;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise anova}: chooses the design from the flags. */
@Command(
    description =
        "Tests whether means differ: between groups, by several factors, within subjects, or in any linear model.",
    footer = {
      "  tailwise anova plant-growth.csv --value weight --group group --posthoc tukey",
      "  tailwise anova tooth-growth.csv --value len --group supp,dose",
      "  tailwise anova indomethacin.csv --value conc --group time --subject Subject",
      "  tailwise anova tooth-growth.csv --model 'len ~ supp * dose'",
      "  tailwise anova --mean-squares 1164.548096,528.474854 --df 2,14"
    })
public final class AnovaCommand extends TestCommand {

  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final FollowUpOptions followUp = new FollowUpOptions();
  @Mixin private final RepeatedOptions repeated = new RepeatedOptions();
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final SummaryOption summary = new SummaryOption();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Option(
      names = "--covariate",
      paramLabel = "COL",
      description = "Adjust for these measurements (ANCOVA).")
  private List<String> covariates = new ArrayList<>();

  @Option(names = "--welch", description = "Do not assume equal variances.")
  private boolean welch;

  @Option(
      names = "--additive",
      order = 51,
      description = "Leave out the interactions of factors between subjects, as for blocks.")
  private boolean additive;

  @Option(
      names = "--mean-squares",
      order = 80,
      paramLabel = "B,W",
      split = ",",
      hideParamSyntax = true,
      description = "Test the mean squares between and within groups instead of a file.")
  private List<BigDecimal> meanSquares = new ArrayList<>();

  @Option(
      names = "--df",
      order = 81,
      paramLabel = "B,W",
      split = ",",
      hideParamSyntax = true,
      description = "The degrees of freedom of the mean squares.")
  private List<Long> df = new ArrayList<>();

  @Override
  protected Optional<Document> reportFromFlags() {
    followUp.check();
    repeated.check(model);
    model.sumsOfSquares();
    if (meanSquares.isEmpty() && df.isEmpty()) {
      return Optional.empty();
    }
    Refusal.unless(
        meanSquares.size() == 2 && df.size() == 2,
        "--mean-squares and --df each need two numbers, between and within groups",
        "For example: --mean-squares 1164.5,528.5 --df 2,14");
    Refusal.unless(
        !(welch
            || additive
            || followUp.isGiven()
            || model.hasFormula()
            || !covariates.isEmpty()
            || data.isGiven()
            || summary.isGiven()
            || repeated.isGiven()),
        "mean squares allow the plain F test only",
        "Give a file, or leave out the flags that need one.");
    return Optional.of(
        Builders.of(
            OneWayAnova.testMeanSquares(
                meanSquares.get(0), meanSquares.get(1), df.get(0), df.get(1)),
            options()));
  }

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    if (model.hasFormula()) {
      Refusal.unless(
          !(data.hasValue()
              || data.hasGroup()
              || data.isWide()
              || additive
              || welch
              || summary.isGiven()
              || repeated.isGiven()
              || !covariates.isEmpty()),
          "--model gives the whole design",
          Change.to("To fit the formula")
              .drop(
                  "--value",
                  "--group",
                  "--columns",
                  "--additive",
                  "--welch",
                  "--summary",
                  "--subject",
                  "--within",
                  "--between",
                  "--average",
                  "--correction",
                  "--covariate"));
      followUp.requirePooling("the groups of one factor", "tukey");
      return model.plan(
          header, taken, data.countColumn(header), (fit, rows) -> linear(fit.test(rows), header));
    }
    List<Column> factors = data.groupColumns(header);
    List<Column> slopes = header.findAll(covariates);
    if (repeated.isGiven()) {
      Change plain = Change.to("For repeated measures").drop("--welch", "--summary");
      Refusal.unless(
          !(welch || summary.isGiven()),
          "repeated measures do not go with --welch or --summary",
          factors.size() > 1 ? plain : plain.drop("--additive"));
      followUp.requirePooling("independent groups", "holm");
      return repeated.plan(
          header, taken, data, slopes, subjects -> ofSubjects(subjects, slopes, header));
    } else if (!slopes.isEmpty()) {
      return covariancePlan(header, taken, factors, slopes);
    } else if (factors.size() > 1) {
      return factorialPlan(header, taken, factors);
    }
    Refusal.unless(
        !additive, "--additive needs several factors", "Name them as in --group treatment,block.");
    List<Layout> layouts =
        summary.isGiven() ? data.summarised(header) : data.grouped(header, taken);
    return Plan.ofSamples(
        layouts,
        Keep.IF_SMALL,
        samples ->
            NumericFactors.warn(samples.data(), factors, call(), () -> oneWay(samples, header)));
  }

  private Plan<ModelRows> covariancePlan(
      Header header, List<Column> taken, List<Column> factors, List<Column> slopes) {
    Refusal.unless(
        !welch, "--welch takes no covariate", Change.to("To adjust for it").drop("--welch"));
    Refusal.unless(
        !(summary.isGiven() || data.isWide()),
        "--covariate needs a row for each observation",
        "Name the columns with --value and --group.");
    followUp.requirePooling("groups without a covariate", "tukey");
    List<Column> values =
        data.valueColumns(header, Stream.concat(taken.stream(), slopes.stream()).toList());
    Map<String, Column> columns = new HashMap<>();
    Stream.of(values, factors, slopes)
        .flatMap(List::stream)
        .forEach(column -> columns.put(column.name(), column));
    Predicate<String> numeric = name -> Objects.requireNonNull(columns.get(name)).numeric();
    BiFunction<String, Boolean, LinearModel> design =
        (response, added) ->
            LinearModel.of(
                    Formula.parse(
                        ModelOptions.formula(
                            response, names(slopes), names(factors), numeric, added)),
                    names(slopes))
                .withSumsOfSquares(model.sumsOfSquares());
    return model.plan(
        values.stream().map(value -> design.apply(value.name(), additive)).toList(),
        columns,
        data.countColumn(header),
        (fit, rows) ->
            advisingAdditive(
                added -> linear(design.apply(fit.formula().response(), added).test(rows), header)));
  }

  private Plan<Cells> factorialPlan(Header header, List<Column> taken, List<Column> factors) {
    Refusal.unless(!welch, "--welch is for one factor", Change.to("For several").drop("--welch"));
    followUp.requirePooling("the groups of one factor", "tukey");

    List<Layout> layouts =
        summary.isGiven() ? data.summarisedCells(header) : data.ungrouped(header, taken);
    return new Plan<>(
        layouts.stream()
            .map(
                layout ->
                    new Plan.Part<>(
                        layout.measurement(), () -> new Cells(layout, factors, Keep.IF_SMALL)))
            .toList(),
        cells ->
            NumericFactors.warn(
                cells.data(), factors, call(), () -> factorial(cells.data(), header)));
  }

  private Document oneWay(Samples samples, Header header) {
    GroupedData groups = samples.data();
    TestResult result = welch ? WelchAnova.test(groups) : OneWayAnova.test(groups);
    FollowUpOptions.Analysis analysis =
        new FollowUpOptions.Analysis(
            groups.factors(),
            names ->
                result instanceof AnovaResult pooled
                    ? pooled.means()
                    : ((WelchAnovaResult) result).means(),
            (test, factor) -> test.compare(groups));
    return Builders.of(
        result, followUp.addTo(options(confidence, samples.subject()), analysis, header));
  }

  private Document factorial(GroupedData cells, Header header) {
    FactorialResult result =
        FactorialAnova.of(cells.factors().toArray(String[]::new))
            .withSumsOfSquares(model.sumsOfSquares())
            .withModel(additive ? FactorialAnova.Model.ADDITIVE : FactorialAnova.Model.FULL)
            .test(cells);
    FollowUpOptions.Analysis analysis =
        new FollowUpOptions.Analysis(
            cells.factors(), result::means, (test, factor) -> test.compare(result, factor));
    Document report =
        Builders.of(
            result, followUp.addTo(options().withConfidence(confidence.level()), analysis, header));
    return adviseOnInteraction(
        report, result.effects(), analysis, effect -> effect.pValue().orElseThrow());
  }

  private Document ofSubjects(SubjectTable subjects, List<Column> slopes, Header header) {
    Refusal.unless(
        !additive || subjects.between().size() > 1,
        "--additive needs several factors between subjects",
        Change.to("For this design").drop("--additive"));
    Options options = options(confidence, subjects.subject());
    if (subjects.factors().size() == 1 && subjects.between().isEmpty() && slopes.isEmpty()) {
      RepeatedMeasuresResult plain = RepeatedMeasuresAnova.test(subjects.data());
      RepeatedMeasuresResult result =
          repeated.correction().map(plain::withCorrection).orElse(plain);
      return Builders.of(
          result,
          followUp.addTo(
              options,
              FollowUpOptions.Analysis.of(subjects.factors(), names -> result.means()),
              header));
    }
    return advisingAdditive(
        added -> {
          LinearModelResult plain = fitSubjects(subjects, slopes, added);
          return linear(
              repeated.correction().map(plain::withCorrection).orElse(plain),
              subjects.factors(),
              options,
              header);
        });
  }

  /**
   * Makes a report. If an empty cell stops it, advises the model without interactions where that
   * can be reported.
   */
  private Document advisingAdditive(Function<Boolean, Document> report) {
    try {
      return report.apply(additive);
    } catch (DegenerateDataException e) {
      if (additive
          || e.reason() != DegenerateDataException.Reason.EMPTY_CELL
          || e.advice().isPresent()) {
        throw e;
      }
      try {
        Objects.requireNonNull(report.apply(true));
      } catch (IllegalArgumentException alsoRefused) {
        throw e;
      }
      throw new DegenerateDataException(e.reason(), e.description(), Advice.ADDITIVE_MODEL);
    }
  }

  private LinearModelResult fitSubjects(SubjectTable subjects, List<Column> slopes, boolean added) {
    String formula =
        ModelOptions.formula(
            subjects.measurement(),
            names(slopes),
            subjects.between().keySet(),
            name -> false,
            added);
    LinearModel design =
        LinearModel.of(Formula.parse(formula), names(slopes))
            .withSumsOfSquares(model.sumsOfSquares());
    for (Map.Entry<String, List<String>> factor : subjects.within().entrySet()) {
      design = design.withWithinFactor(factor.getKey(), factor.getValue());
    }
    ModelData rows = design.emptyData();
    subjects
        .complete()
        .forEach(
            subject -> rows.add(subject.labels(), subject.numbers().toArray(BigDecimal[]::new), 1));
    subjects
        .between()
        .forEach((factor, levels) -> rows.sort(factor, Comparator.comparingInt(levels::indexOf)));
    return design.test(rows);
  }

  private Document linear(LinearModelResult result, Header header) {
    return linear(result, result.factors(), options().withConfidence(confidence.level()), header);
  }

  private Document linear(
      LinearModelResult result, List<String> factors, Options options, Header header) {
    FollowUpOptions.Analysis analysis = FollowUpOptions.Analysis.of(factors, result::means);
    Document report = Builders.of(result, followUp.addTo(options, analysis, header));
    return adviseOnInteraction(
        report, result.effects(), analysis, effect -> result.conclusionPValue(effect.source()));
  }

  private Document adviseOnInteraction(
      Document report,
      List<AnovaRow> effects,
      FollowUpOptions.Analysis analysis,
      Function<AnovaRow, PValue> pValue) {
    followUp
        .simpleEffects(effects, analysis, effect -> pValue.apply(effect).isBelow(options().alpha()))
        .ifPresent(change -> report.note(call().word(change)));
    return report;
  }

  private static List<String> names(List<Column> columns) {
    return columns.stream().map(Column::name).toList();
  }
}
