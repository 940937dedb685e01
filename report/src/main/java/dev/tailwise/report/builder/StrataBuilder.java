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
    MantelHaenszelResult shown = result.ofEvent();
    boolean few = result.strata().size() <= MOST_SHOWN;
    Margins margins =
        new Margins(result.factors(), result.rows(), result.columns(), pooled(result));
    margins.addTo(report, "Observed, in all strata together");
    if (result.oddsRatio().isPresent() && few) {
      report.figure("strata", () -> new SharePlots(options).oddsRatios(shown));
    }
    report.figure(
        "shares",
        () -> margins.figure(result, result.event(), options).withTitle("All strata together"));
    report.table(few ? strata(shown) : strata(shown).hidden());
    if (result.oddsRatio().isPresent()) {
      addRatios(report, shown);
    }
    result.homogeneity().ifPresent(test -> addHomogeneity(report, test));
    return report;
  }

  private Table<Integer> strata(MantelHaenszelResult shown) {
    List<Stratum> first = result.strata();
    List<Stratum> event = shown.strata();
    Table<Integer> table =
        Table.of("strata", Table.indices(first.size()))
            .column("stratum", "Stratum", i -> Value.text(first.get(i).label()))
            .column("n", "n", i -> Value.count(first.get(i).count()));
    if (result.oddsRatio().isPresent()) {
      table.withCaption(
          "How many have " + Names.quote(shown.columns().get(0)) + " in each stratum");
      IntStream.range(0, 2)
          .forEach(
              row ->
                  table.column(
                      null, result.rows().get(row), i -> outOf(event.get(i).observed()[row])));
      table
          .column("odds_ratio", null, i -> Value.number(first.get(i).oddsRatio()))
          .column("conf_int", null, i -> interval(first.get(i)))
          .column(null, "Odds ratio", i -> Value.number(event.get(i).oddsRatio()))
          .column(null, Builders.interval(options.confidence()), i -> interval(event.get(i)));
    }
    return table;
  }

  private Value interval(Stratum stratum) {
    return stratum
        .oddsRatioInterval(options.confidence())
        .map(Value::interval)
        .orElse(Value.NO_INTERVAL);
  }

  private static Value outOf(long[] row) {
    return Value.text(row[0] + " of " + (row[0] + row[1]));
  }

  private static ToLongBiFunction<Integer, Integer> pooled(MantelHaenszelResult of) {
    List<long[][]> tables = of.strata().stream().map(Stratum::observed).toList();
    return (i, j) -> tables.stream().mapToLong(table -> table[i][j]).sum();
  }

  private static double crudeOddsRatio(MantelHaenszelResult of) {
    ToLongBiFunction<Integer, Integer> pooled = pooled(of);
    return (double) pooled.applyAsLong(0, 0)
        * (double) pooled.applyAsLong(1, 1)
        / ((double) pooled.applyAsLong(0, 1) * (double) pooled.applyAsLong(1, 0));
  }

  /**
   * Data formats have the first column's ratios, and the event's beside them. People see the
   * event's.
   */
  private void addRatios(Document report, MantelHaenszelResult shown) {
    Optional<Interval> first = result.oddsRatioInterval(options.confidence());
    report
        .data("effect_sizes.odds_ratio", Value.number(result.oddsRatio()))
        .data("estimate", Value.number(result.oddsRatio()));
    first.ifPresent(ends -> report.data("conf_int", Value.interval(ends)));
    report.data("effect_sizes.crude_odds_ratio", Value.number(crudeOddsRatio(result)));
    EventFields fields = new EventFields(report, result.event());
    String meaning = " (" + shown.ratioMeaning().orElseThrow() + ")";
    String heading = Builders.interval(options.confidence());
    double ratio = shown.oddsRatio().orElseThrow();
    double crude = crudeOddsRatio(shown);
    fields.addOutcome();
    fields.add("odds_ratio", "Common odds ratio" + meaning, Value.number(ratio));
    Optional<Interval> interval =
        shown.equals(result) ? first : shown.oddsRatioInterval(options.confidence());
    interval.ifPresent(
        ends -> {
          fields.add("odds_ratio_interval", heading, Value.interval(ends));
          new Agreement(options).check(report, result.pValue(), ends, BigDecimal.ONE);
        });
    report.field(null, "Odds ratio if the strata are ignored", Value.number(crude));
    if (result.event().isPresent()) {
      fields.add("risk_ratio", "Common risk ratio" + meaning, Value.number(shown.riskRatio()));
      shown
          .riskRatioInterval(options.confidence())
          .ifPresent(
              ends ->
                  fields.add(
                      "risk_ratio_interval", heading + " of the risk ratio", Value.interval(ends)));
    }
    if (Math.log(crude) * Math.log(ratio) < 0 && result.pValue().isBelow(options.alpha())) {
      report.note("Ignoring the strata would reverse the association (Simpson's paradox).");
    }
  }

  private void addHomogeneity(Document report, TestResult test) {
    report.sideTest("homogeneity", test);
    if (!test.pValue().isBelow(options.alpha())) {
      return;
    }
    // That the test is rough matters once a reader would act on it.
    test.warnings().forEach(report::note);
    if (test.warnings().isEmpty()) {
      report.warning(
          "The odds ratio differs between the strata, so the common one describes none of them well, and opposite effects may cancel. Test each stratum by itself.");
    }
  }
}
