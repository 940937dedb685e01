package dev.tailwise.data.table;

import dev.tailwise.data.text.Line;
import dev.tailwise.data.text.NumberText;
import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Records how the first rows' columns were read, and notices a column that has the wrong role. */
final class ColumnUse {
  private static final int FEWEST_ROWS = 5;

  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?i:(.*[ ._-])?(id|nr|no)\\.?|subject|subj|patient|participant|person|index|row|obs|sample|case|run)|.*[a-z](ID|Id)");

  private final BitSet read = new BitSet();
  private final BitSet measured = new BitSet();

  void read(Column column) {
    read.set(column.index());
  }

  void measured(Column column) {
    measured.set(column.index());
  }

  /** Warns of each column that was taken as a measurement, and seems to number the rows. */
  List<Message> identifiers(Header header, List<Line> rows) {
    List<Message> warnings = new ArrayList<>();
    boolean several = measured.cardinality() > 1;
    for (Column column : header.columns()) {
      boolean named = header.wasNamed(column);
      if (measured.get(column.index())
          && isIdentifier(column, values(column, rows), named, several)) {
        String remark =
            "The column "
                + Names.quote(column.name())
                + " looks like an identifier, but was taken as a measurement.";
        warnings.add(
            several && !named
                ? Change.to("If it is none").add(Setting.DROP.to(column.name())).after(remark)
                : Message.of(remark));
      }
    }
    return warnings;
  }

  /** Finds a column of whole numbers that has one of these names and was not read. */
  Optional<Column> unreadCounts(Header header, List<Line> rows, Set<String> names) {
    return header.columns().stream()
        .filter(
            column ->
                column.numeric()
                    && !read.get(column.index())
                    && names.contains(Labels.folded(column.name())))
        .filter(column -> areCounts(values(column, rows)))
        .findFirst();
  }

  private static boolean areCounts(double[] values) {
    return Arrays.stream(values).allMatch(value -> value >= 0 && value == Math.rint(value))
        && Arrays.stream(values).anyMatch(value -> value != 1);
  }

  /**
   * Beside other measurements, numbers that repeat as they count up are taken to number subgroups.
   */
  static boolean isIdentifier(Column column, double[] values, boolean named, boolean mayRepeat) {
    if (values.length < FEWEST_ROWS
        || !Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
      return false;
    }
    boolean counting =
        values[values.length - 1] > values[0] + 1
            && IntStream.range(1, values.length)
                .allMatch(
                    i ->
                        values[i] - values[i - 1] == 1
                            || (mayRepeat && values[i] == values[i - 1]));
    boolean hasSuchName = isNamedAsIdentifier(column);
    return named
        ? counting && hasSuchName
        : hasSuchName || (counting && (mayRepeat || values[0] <= 1));
  }

  static double[] values(Column column, List<Line> rows) {
    return rows.stream()
        .mapToDouble(row -> NumberText.roughly(row.cell(column.index())))
        .filter(Double::isFinite)
        .toArray();
  }

  static boolean isNamedAsIdentifier(Column column) {
    return IDENTIFIER.matcher(column.name()).matches();
  }
}
