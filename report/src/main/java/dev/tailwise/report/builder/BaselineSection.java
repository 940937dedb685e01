package dev.tailwise.report.builder;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.internal.Decimals;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The estimates of a chart's baseline, for each of its levels, with the shifts that it can see. */
record BaselineSection(ChartResult charted) {
  /** One variable at one level. */
  private record Line(String level, Baseline baseline, int variable) {
    BigDecimal deviation() {
      return Decimals.sqrt(baseline.covariance(variable, variable));
    }

    Value inUnits(BigDecimal value) {
      return Value.resolved(value, deviation());
    }
  }

  void addTo(Document report) {
    Baseline whole = charted.baseline();
    List<Line> lines = new ArrayList<>();
    whole
        .levels()
        .forEach(
            (level, own) ->
                IntStream.range(0, own.variables().size())
                    .forEach(i -> lines.add(new Line(level, own, i))));
    boolean shifts = lines.get(0).baseline().smallestShift(0).isPresent();
    Table<Line> table =
        Table.of("variables", lines)
            .column(null, whole.levelsOf().orElse(null), line -> Value.text(line.level()))
            .column(
                "variable", "Baseline", line -> Value.text(whole.variables().get(line.variable())))
            .column("mean", "Mean", line -> line.inUnits(line.baseline().mean(line.variable())))
            .column(
                "sd",
                whole.chart().type().isOfCounts()
                    ? null
                    : whole.lags() > 0 ? "SD of prediction" : "SD",
                line -> line.inUnits(line.deviation()))
            .column(
                "smallest_shift",
                shifts ? "Shift that signals" : null,
                line -> shifts ? Value.significant(shift(line), 3) : Value.EMPTY);
    whole
        .levelsOf()
        .ifPresent(
            name -> {
              table.column("by", null, line -> Value.text(line.level()));
              report.data("levels_of", Value.text(name));
            });
    boolean wide = whole.variables().size() > ChartBuilder.FEW_VARIABLES;
    report.table(
        wide || (whole.chart().type().isOfOneVariable() && whole.levelsOf().isEmpty())
            ? table.hidden()
            : table);
    if (wide && shifts) {
      Comparator<Line> bySize = Comparator.comparingDouble(BaselineSection::inDeviations);
      Line worst = Collections.max(lines, bySize);
      report.field(
          null,
          "Shift that signals",
          Value.text(
              Digits.significant(inDeviations(Collections.min(lines, bySize)), 2)
                  + " to "
                  + Digits.significant(inDeviations(worst), 2)
                  + " SD, most for "
                  + whole.variables().get(worst.variable())));
    }
  }

  private static double shift(Line line) {
    return line.baseline().smallestShift(line.variable()).orElseThrow();
  }

  private static double inDeviations(Line line) {
    return shift(line) / line.deviation().doubleValue();
  }
}
