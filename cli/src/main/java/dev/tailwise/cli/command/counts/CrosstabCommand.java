package dev.tailwise.cli.command.counts;

import dev.tailwise.cli.command.option.AlternativeOption;
import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.option.SimulationOptions;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.counts.Independence;
import dev.tailwise.inference.counts.IndependenceResult;
import dev.tailwise.inference.counts.MantelHaenszel;
import dev.tailwise.inference.counts.MantelHaenszelResult;
import dev.tailwise.inference.counts.McNemar;
import dev.tailwise.message.Change;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Crossings;
import dev.tailwise.rows.sink.CrossingsByStratum;
import dev.tailwise.summary.CrossCounts;
import dev.tailwise.text.Digits;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise crosstab}. */
@Help(
    purpose = "Tests whether two classifications are independent, or whether paired counts change.",
    examples =
        """
        # A row for each case, by Fisher's exact test
        tailwise crosstab cars.csv --group vs,am --exact
        # A row for each cell, with its count; and the same within each sex
        tailwise crosstab hair-eye.csv --group Hair,Eye --count Freq
        tailwise crosstab hair-eye.csv --group Hair,Eye --count Freq --strata Sex
        # A typed table of two groups, by Boschloo's exact test
        tailwise crosstab --observed 7,8/12,3 --unconditional boschloo
        # The same people, asked twice
        tailwise crosstab --observed 794,150/86,570 --mcnemar
        """,
    common = {"--group", "--count", "--observed", "--exact"},
    reworded =
        @Help.Reworded(
            flag = "--alternative",
            as =
                "two-sided (default), or less or greater: the first column's odds ratio below or above 1. One side needs --exact, --unconditional or --strata."))
@Under(Heading.ANALYSIS)
public final class CrosstabCommand extends TestCommand {
  private enum Unconditional {
    BARNARD,
    BOSCHLOO
  }

  @Mixin private final CrossOptions data = new CrossOptions();

  @Option(names = "--yates", description = "Correct a 2×2 table for continuity.")
  private boolean yates;

  @Option(names = "--g-test", description = "Use the likelihood ratio G in place of Pearson's χ².")
  private boolean likelihoodRatio;

  @Option(
      names = "--exact",
      description = "Use Fisher's exact test, or the exact test of strata or of pairs.")
  private @Under(Heading.P_VALUE) boolean exact;

  @Mixin private final SimulationOptions simulation = new SimulationOptions();

  @Option(
      names = "--unconditional",
      paramLabel = "TEST",
      description = "An exact test of a 2×2 table whose rows are groups: barnard or boschloo.")
  private @Nullable Unconditional unconditional;

  @Option(
      names = "--strata",
      paramLabel = "COL",
      description = "Test the association within the levels of a column (Cochran–Mantel–Haenszel).")
  private @Nullable String strata;

  @Option(
      names = "--mcnemar",
      description = "The two classifications are of the same subjects: test for change.")
  private boolean paired;

  @Mixin private final AlternativeOption alternative = new AlternativeOption();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Override
  protected Optional<Document> reportFromFlags() {
    checkTest();
    Optional<CrossCounts> typed = data.typed();
    Refusal.unless(
        typed.isEmpty() || strata == null,
        "--strata names a column, so it needs a file",
        "Give a file in place of --observed.");
    return typed.map(
        table ->
            report(
                paired ? symmetry().test(table) : independence(List.of()).test(table),
                "a table of counts",
                table.count()));
  }

  private void checkTest() {
    Refusal.unless(
        Stream.of(yates, likelihoodRatio, isExact()).filter(given -> given).count() <= 1,
        "--yates, --g-test and "
            + (exact
                ? "--exact"
                : unconditional != null
                    ? "--unconditional"
                    : simulation.isGiven() ? "--simulate" : "--exact")
            + " are different tests",
        "Choose one.");
    Refusal.unless(
        !(paired && strata != null), "--mcnemar and --strata are different designs", "Choose one.");
    String design = paired ? "--mcnemar" : "--strata";
    Change change = Change.to(paired ? "For paired counts" : "For strata");
    for (String flag : List.of("--g-test", "--unconditional")) {
      Refusal.unless(
          !((paired || strata != null) && call().has(flag)),
          design + " does not go with " + flag,
          change.drop(flag));
    }
    Refusal.unless(
        !simulation.isGiven() || !(paired || unconditional != null),
        "this test is always counted exactly, and takes no --simulate",
        Change.to("For its exact p-value").drop("--simulate", "--seed", "--exact").add("--exact"));
    Refusal.unless(
        alternative.value() == Alternative.TWO_SIDED || ((isExact() || strata != null) && !paired),
        "only an exact test of independence, or a test of strata, can be one-sided",
        paired
            ? change.drop("--alternative")
            : Change.to("If the table is 2×2").add("--exact").drop("--yates", "--g-test"));
  }

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    if (strata == null) {
      return data.plan(header, taken, this::report);
    }
    Column stratum = header.find(strata);
    Plan<Crossings> table =
        data.plan(
            header,
            Stream.concat(taken.stream(), Stream.of(stratum)).toList(),
            crossings -> Document.titled(""));
    return Plan.of(
        () -> new CrossingsByStratum(stratum, table.parts().get(0).sinks()),
        tables -> {
          // The choice of columns checks each table. A doubt that only some raise is chance.
          List<Document> readings = tables.strata().stream().map(table::report).toList();
          Document report = report(tables);
          readings.stream()
              .flatMap(reading -> reading.notes().stream())
              .distinct()
              .forEach(report::note);
          readings.get(0).warnings().stream()
              .filter(
                  doubt ->
                      readings.stream().allMatch(reading -> reading.warnings().contains(doubt)))
              .forEach(report::inputWarning);
          return report;
        });
  }

  @Override
  protected Set<String> namesOfCounts() {
    return call().has("--columns") ? Set.of() : CategoryOptions.NAMES_OF_COUNTS;
  }

  private Document report(Crossings crossings) {
    CrossCounts table = crossings.table();
    Orientation orientation = orientation(crossings);
    if (paired) {
      Document report = report(symmetry().test(table), crossings.subject(), table.count());
      orientation.explainPairs(report, table);
      return report;
    }
    Independence test = independence(crossings.factorNames());
    IndependenceResult result =
        orientation.chosenEvent(table).map(test::withEvent).orElse(test).test(table);
    Document report = report(result, crossings.subject(), table.count());
    orientation.doubtIndependence(report, table);
    if (result.oddsRatio().isPresent()) {
      orientation.explain(
          report, result.rows(), result.columns(), result.event(), result.alternative());
    }
    return report;
  }

  private Document report(TestResult result, String what, long count) {
    String subject = what + " (" + Digits.count(count, paired ? "pair" : "observation") + ")";
    return Builders.of(result, options(confidence, subject));
  }

  private Document report(CrossingsByStratum tables) {
    MantelHaenszel test =
        isExact()
            ? simulation.applyTo(MantelHaenszel.exact(), MantelHaenszel::withSimulation)
            : yates ? MantelHaenszel.yates() : MantelHaenszel.pearson();
    Orientation orientation = orientation(tables.model());
    Map<String, CrossCounts> counts = tables.tables();
    Optional<String> event = counts.values().stream().findFirst().flatMap(orientation::chosenEvent);
    MantelHaenszel sided =
        named(test, tables.model().factorNames(), test::withFactors)
            .withAlternative(alternative.value());
    MantelHaenszelResult result = event.map(sided::withEvent).orElse(sided).test(counts);
    Document report = report(result, tables.subject(), result.count());
    if (result.oddsRatio().isPresent()) {
      orientation.explain(
          report, result.rows(), result.columns(), result.event(), result.alternative());
    }
    return report;
  }

  private Orientation orientation(Crossings read) {
    return new Orientation(read.factorNames(), read.countColumn(), options().fixedOrder(), call());
  }

  private McNemar symmetry() {
    return exact ? McNemar.exact() : yates ? McNemar.yates() : McNemar.pearson();
  }

  private Independence independence(List<String> factors) {
    Independence test;
    if (unconditional != null) {
      test =
          unconditional == Unconditional.BARNARD ? Independence.barnard() : Independence.boschloo();
    } else if (isExact()) {
      test = simulation.applyTo(Independence.exact(), Independence::withSimulation);
    } else {
      test =
          yates
              ? Independence.yates()
              : likelihoodRatio ? Independence.likelihoodRatio() : Independence.pearson();
    }
    return named(test, factors, test::withFactors).withAlternative(alternative.value());
  }

  private boolean isExact() {
    return exact || unconditional != null || simulation.isGiven();
  }

  private static <T> T named(
      T test, List<String> factors, BiFunction<String, String, T> withFactors) {
    return factors.isEmpty()
        ? test
        : withFactors.apply(factors.get(0), factors.size() > 1 ? factors.get(1) : "");
  }
}
