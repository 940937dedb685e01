package dev.tailwise.report.plot;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.correlation.CorrelationResult;
import dev.tailwise.inference.counts.BinomialResult;
import dev.tailwise.inference.counts.IndependenceResult;
import dev.tailwise.inference.counts.MantelHaenszelResult;
import dev.tailwise.inference.rank.ShiftResult;
import dev.tailwise.inference.shape.KolmogorovSmirnovResult;
import dev.tailwise.inference.ttest.TTestResult;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Words that the captions of main figures share. */
public final class Captions {
  private Captions() {}

  /** Returns a test's name and numbers, and says so if it is one-sided. */
  public static String of(TestResult result) {
    return result + (alternative(result) == Alternative.TWO_SIDED ? "." : " (one-sided).");
  }

  /** Returns an interval's level to four decimals, rounded down so that it never claims more. */
  public static double level(Interval interval) {
    return BigDecimal.valueOf(interval.confidence()).setScale(4, RoundingMode.DOWN).doubleValue();
  }

  /** Returns what an odds ratio compares: "odds of cured for drug against placebo". */
  public static String odds(List<String> factors, List<String> rows, List<String> columns) {
    boolean named = !factors.isEmpty() && !factors.contains("");
    String row = named ? factors.get(0) + " = " : "row ";
    String column = named ? factors.get(1).split(" within ", -1)[0] + " = " : "column ";
    return "odds of "
        + column
        + columns.get(0)
        + " for "
        + row
        + rows.get(0)
        + " against "
        + rows.get(1);
  }

  private static Alternative alternative(TestResult result) {
    if (result instanceof TTestResult t) {
      return t.alternative();
    } else if (result instanceof ShiftResult shift) {
      return shift.alternative();
    } else if (result instanceof CorrelationResult correlation) {
      return correlation.alternative();
    } else if (result instanceof IndependenceResult table) {
      return table.alternative();
    } else if (result instanceof MantelHaenszelResult tables) {
      return tables.alternative();
    } else if (result instanceof BinomialResult proportion) {
      return proportion.alternative();
    }
    return result instanceof KolmogorovSmirnovResult distance
        ? distance.alternative()
        : Alternative.TWO_SIDED;
  }
}
