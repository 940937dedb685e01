package dev.tailwise.data.table;

import dev.tailwise.data.text.Line;
import dev.tailwise.data.text.NumberText;
import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Notices numbers such as -999 that stand for a missing measurement, and were read as one. */
final class MissingCodes {
  private static final Pattern CODE = Pattern.compile("(-9|-?9{2,7})([.,]0+)?");
  private static final int FEWEST_OTHERS = 5;

  /** A code lies more than so many times the range of the other values beyond them. */
  private static final int RANGES = 2;

  private MissingCodes() {}

  /** Returns a warning if a column's first rows have such a number far from all the rest. */
  static Optional<Message> warning(Column column, List<Line> rows, Missing missing) {
    Set<String> codes = new LinkedHashSet<>();
    DoubleSummaryStatistics others = new DoubleSummaryStatistics();
    for (Line row : rows) {
      String cell = row.cell(column.index());
      double value = missing.isMeasurement(cell) ? Double.NaN : NumberText.roughly(cell);
      if (!Double.isFinite(value) || missing.isValue(BigDecimal.valueOf(value))) {
        continue;
      }
      if (Math.abs(value) >= 9 && value == Math.rint(value) && CODE.matcher(cell).matches()) {
        codes.add(cell);
      } else {
        others.accept(value);
      }
    }
    double reach = RANGES * (others.getMax() - others.getMin());
    return codes.stream()
        .filter(code -> others.getCount() >= FEWEST_OTHERS)
        .filter(
            code ->
                NumberText.roughly(code) < others.getMin() - reach
                    || NumberText.roughly(code) > others.getMax() + reach)
        .findFirst()
        .map(
            code ->
                Change.to("If it means missing")
                    .add(Setting.MISSING.to(code))
                    .after(
                        "In the column "
                            + Names.quote(column.name())
                            + ", "
                            + code
                            + " is far from the other values, and was taken as a measurement."));
  }
}
