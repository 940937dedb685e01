package dev.tailwise.report.builder;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.counts.MantelHaenszelResult;
import dev.tailwise.inference.counts.Stratum;
import dev.tailwise.message.Names;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.SharePlots;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;

/** The document of the Cochran–Mantel–Haenszel test. */
record StrataBuilder(MantelHaenszelResult result, Options options) {
  /** More strata than this, as with matched pairs, are listed in data formats alone. */
  private static final int MOST_SHOWN = 100;

  Document build() {
    String what =
        result.factors().isEmpty() ? "tables of counts" : String.join(" by ", result.factors());
    Document report =
        Builders.start(
                result, what + " (" + Digits.count(result.count(), "observation") + ")", options)
            .data("exact", Value.flag(result.isExact()))
            .data("alternative", Value.text(Names.word(result.alternative())))
            .data("n", Value.count(result.count()));
    List<long[][]> tables = result.strata().stream().map(Stratum::observed).toList();
    ToLongBiFunction<Integer, Integer> pooled =
        (i, j) -> tables.stream().mapToLong(table -> table[i][j]).sum();
    Margins margins = new Margins(result.factors(), result.rows(), result.columns(), pooled);
    margins.addTo(report, "Observed, in all strata together");
    if (result.oddsRatio().isPresent() && tables.size() <= MOST_SHOWN) {
      report.figure("strata", () -> new SharePlots(options).oddsRatios(result));
    }
    report.figure("shares", () -> margins.figure(result, options).withTitle("All strata together"));
    report.table(tables.size() > MOST_SHOWN ? strata().hidden() : strata());
    result.oddsRatio().ifPresent(ratio -> addOddsRatio(report, ratio, pooled));
    result.homogeneity().ifPresent(test -> addHomogeneity(report, test));
    return report;
  }

  private Table<Stratum> strata() {
    Table<Stratum> table =
        Table.of("strata", result.strata())
            .column("stratum", "Stratum", stratum -> Value.text(stratum.label()))
            .column("n", "n", stratum -> Value.count(stratum.count()));
    if (result.oddsRatio().isPresent()) {
      table.withCaption(
          "How many have " + Names.quote(result.columns().get(0)) + " in each stratum");
      IntStream.range(0, 2)
          .forEach(
              row ->
                  table.column(
                      null, result.rows().get(row), stratum -> outOf(stratum.observed()[row])));
      table
          .column("odds_ratio", "Odds ratio", stratum -> Value.number(stratum.oddsRatio()))
          .column(
              "conf_int",
              Builders.interval(options.confidence()),
              stratum ->
                  stratum
                      .oddsRatioInterval(options.confidence())
                      .map(Value::interval)
                      .orElse(Value.NO_INTERVAL));
    }
    return table;
  }

  private static Value outOf(long[] row) {
    return Value.text(row[0] + " of " + (row[0] + row[1]));
  }

  private void addOddsRatio(
      Document report, double ratio, ToLongBiFunction<Integer, Integer> pooled) {
    Optional<Interval> interval = result.oddsRatioInterval(options.confidence());
    double crude =
        (double) pooled.applyAsLong(0, 0)
            * (double) pooled.applyAsLong(1, 1)
            / ((double) pooled.applyAsLong(0, 1) * (double) pooled.applyAsLong(1, 0));
    report
        .data("effect_sizes.odds_ratio", Value.number(ratio))
        .field(
            "estimate",
            "Common odds ratio (" + result.ratioMeaning().orElseThrow() + ")",
            Value.number(ratio));
    interval.ifPresent(
        ends -> {
          report.field("conf_int", Builders.interval(options.confidence()), Value.interval(ends));
          new Agreement(options).check(report, result.pValue(), ends, BigDecimal.ONE);
        });
    report.field(
        "effect_sizes.crude_odds_ratio",
        "Odds ratio if the strata are ignored",
        Value.number(crude));
    if (Math.log(crude) * Math.log(ratio) < 0 && result.pValue().isBelow(options.alpha())) {
      report.note("Ignoring the strata would reverse the association (Simpson's paradox).");
    }
  }

  private void addHomogeneity(Document report, TestResult test) {
    report.sideTest("homogeneity", test);
    test.warnings().forEach(report::note);
    if (test.warnings().isEmpty() && test.pValue().isBelow(options.alpha())) {
      report.warning(
          "The odds ratio differs between the strata, so the common one describes none of them well, and opposite effects may cancel. Test each stratum by itself.");
    }
  }
}
