package dev.tailwise.data.table;

import dev.tailwise.data.text.Block;
import dev.tailwise.data.text.Decoder;
import dev.tailwise.data.text.Delimiter;
import dev.tailwise.data.text.Limits;
import dev.tailwise.data.text.Line;
import dev.tailwise.data.text.NumberText;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.text.CellText;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one block, as places in its bytes. It takes plain cells and cells that are simply
 * quoted, and allocates nothing for a usual number or for a label that it has seen.
 */
final class ByteRow implements Row {
  /** With up to 18 digits, a number this far from 1 is still within the limits of a cell. */
  private static final int LARGEST_EXPONENT = 250;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long TOP_BITS = EACH_BYTE << 7;

  private final CellRules rules;
  private final byte delimiter;
  private final boolean quotesText;
  private final boolean endsNamed;
  private final int[] starts;
  private final int[] ends;
  private final Decimal[] numbers;
  private final @Nullable LabelCache[] labels;
  private final @Nullable LabelCache[] spellings;
  private final List<LabelCache> labelsInOrder = new ArrayList<>();
  private final Decoder decoder = new Decoder();
  private byte[] bytes = {};
  private int cells;
  private long line;
  private int lastRow = -1;
  private long lastLine;
  private int rowBeforeLast = -1;

  ByteRow(CellRules rules, Delimiter delimiter, int columns, int namedColumns) {
    endsNamed = namedColumns == columns;
    this.rules = rules;
    quotesText = delimiter.quotesText();
    this.delimiter = (byte) delimiter.symbol();
    starts = new int[columns];
    ends = new int[columns];
    numbers = Decimal.holders(columns);
    labels = new LabelCache[columns];
    spellings = new LabelCache[columns];
  }

  static boolean canSplit(Delimiter delimiter) {
    return delimiter.symbol() < 0x80 && !delimiter.is(Delimiter.SPACES);
  }

  /** Gives the sink each row of a block that ends with a line feed; false if one is unusual. */
  boolean scan(Block block, RowSink<?> sink) {
    bytes = block.bytes();
    int end = block.length();
    int start = 0;
    while (start < end && start >= 0) {
      start = take(start, sink);
    }
    return start >= 0;
  }

  /** Passes on the labels and the last rows, given the number of lines before the block. */
  void report(InputWarnings inputWarnings, SummaryRows summaries, long linesBefore) {
    labelsInOrder.forEach(cache -> cache.report(inputWarnings));
    for (int start : new int[] {rowBeforeLast, lastRow}) {
      if (start >= 0) {
        split(start);
        summaries.sawLast(asLine(linesBefore + lastLine));
      }
    }
  }

  /** Returns whether a cell of the block that was scanned passes a test, which no number does. */
  boolean hasLabel(Block block, BiPredicate<Integer, String> test) {
    for (int start = 0; start < block.length(); ) {
      start = split(start);
      for (int i = 0; i < cells; i++) {
        if (starts[i] < ends[i]
            && !(isOfNumber(bytes[starts[i]]) && isOfNumber(bytes[ends[i] - 1]))
            && test.test(i, cell(i))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the rows of a block that was found usual, given the number of lines before it. */
  List<Line> lines(byte[] block, long linesBefore) {
    bytes = block;
    List<Line> lines = new ArrayList<>();
    for (int start = 0; start < block.length; ) {
      start = split(start);
      lines.add(asLine(linesBefore + lines.size() + 1));
    }
    return lines;
  }

  private static boolean isOfNumber(byte b) {
    return b >= '%' && b <= '9';
  }

  @Override
  public @Nullable Decimal number(Column column) {
    int index = column.index();
    if (index >= cells || starts[index] == ends[index] || isNa(starts[index], ends[index])) {
      return null;
    }
    boolean settled = rules.percentages().isSettled(index);
    if (settled && !rules.missing().hasNumbers() && parse(index)) {
      return numbers[index];
    }
    String text = cell(index);
    if (rules.notation().wouldDecide(index, text)
        || (!settled && !rules.missing().isMeasurement(text) && NumberText.roughly(text) != 0)) {
      throw new IllegalArgumentException("the decimal mark and the unit must be found in order");
    }
    return rules.number(this, column, text, false, numbers[index]);
  }

  @Override
  public @Nullable String label(Column column) {
    int index = column.index();
    if (index >= cells || isBareNa(index)) {
      return null;
    }
    LabelCache cache = labels[index];
    if (cache == null) {
      cache = new LabelCache(column, () -> text(column));
      labels[index] = cache;
      labelsInOrder.add(cache);
    }
    return cache.get(bytes, starts[index], ends[index]);
  }

  @Override
  public @Nullable String text(Column column) {
    return column.index() < cells ? rules.label(cell(column.index())) : null;
  }

  @Override
  public @Nullable String spelling(Column column) {
    int index = column.index();
    if (index >= cells || isBareNa(index)) {
      return null;
    }
    LabelCache cache = spellings[index];
    if (cache == null) {
      cache = new LabelCache(column, () -> text(column));
      spellings[index] = cache;
    }
    return cache.get(bytes, starts[index], ends[index]);
  }

  /** Returns the line within the block. */
  @Override
  public long line() {
    return line;
  }

  @Override
  public String place(Column column) {
    return rules.place(line, column);
  }

  /** Takes one row, and returns where the next starts, or −1. */
  private int take(int start, RowSink<?> sink) {
    int next = split(start);
    if (next < 0 || next - start > Limits.CELL_LENGTH) {
      return -1;
    }
    line++;
    if (!isBlank()) {
      rowBeforeLast = lastRow;
      lastRow = start;
      lastLine = line;
      sink.accept(this);
    }
    return next;
  }

  /** Finds a row's cells, and returns where the next row starts, or −1. */
  private int split(int start) {
    byte[] text = bytes;
    byte separator = delimiter;
    int count = 0;
    int at = start;
    while (true) {
      int from = at;
      int to;
      if (text[at] == '"') {
        to = closingQuote(++from);
        if (to < 0) {
          return -1;
        }
        at = to + 1;
      } else {
        at = endOfCell(at);
        to = at;
      }
      if (count < starts.length) {
        starts[count] = from;
        ends[count++] = to;
      } else if (from < to || text[at] == separator || !endsNamed) {
        return -1; // Of cells past the header, only one that a closing delimiter makes is usual.
      }
      if (text[at] != separator) {
        cells = count;
        at += text[at] == '\r' ? 1 : 0;
        return text[at] == '\n' ? at + 1 : -1;
      }
      at++;
    }
  }

  /** Returns the place of the next delimiter, line end or quote. */
  private int endOfCell(int from) {
    byte[] text = bytes;
    int at = from;
    while (true) {
      if (at + Long.BYTES <= text.length) {
        // Eight bytes at once: subtracting sets the top bit of the first that is below a bound.
        long word = (long) WORDS.get(text, at);
        long others = word ^ (delimiter * EACH_BYTE);
        long found =
            (((word - ('"' + 1) * EACH_BYTE) & ~word) | ((others - EACH_BYTE) & ~others))
                & TOP_BITS;
        at += Long.numberOfTrailingZeros(found) >>> 3;
      }
      byte b = text[at];
      if (b == delimiter || b == '\n' || b == '\r' || b == '"') {
        return at;
      }
      at++;
    }
  }

  private int closingQuote(int from) {
    int at = from;
    while (bytes[at] != '"' && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return bytes[at] == '"' ? at : -1;
  }

  private boolean isBlank() {
    for (int i = 0; i < cells; i++) {
      if (starts[i] < ends[i] && bytes[starts[i]] > ' ' && bytes[starts[i]] != '`') {
        return false;
      }
    }
    return asLine(0).isBlank();
  }

  private boolean isNa(int from, int to) {
    return to - from == 2 && bytes[from] == 'N' && bytes[from + 1] == 'A';
  }

  private boolean isBareNa(int index) {
    int from = starts[index];
    int to = ends[index];
    if (!quotesText || (from > 0 && bytes[from - 1] == '"')) {
      return false;
    }
    while (from < to && Character.isWhitespace(bytes[from])) {
      from++;
    }
    while (from < to && Character.isWhitespace(bytes[to - 1])) {
      to--;
    }
    return isNa(from, to);
  }

  /** Reads a usual number into its holder, with a percent sign if its column has them. */
  private boolean parse(int index) {
    int from = starts[index];
    int to = ends[index];
    char mark = rules.notation().mark(index);
    Decimal holder = numbers[index];
    if (!rules.percentages().holds(index)) {
      return parse(from, to, mark, holder);
    }
    int end = to - (to - from > 2 && bytes[to - 2] == ' ' ? 2 : 1);
    for (int at = from; at < end; at++) {
      if (bytes[at] > '9') {
        return false;
      }
    }
    if (bytes[to - 1] != '%'
        || end == from
        || !parse(from, end, mark, holder)
        || holder.unscaled() == 0) {
      return false;
    }
    holder.set(holder.unscaled(), holder.scale() + 2);
    return true;
  }

  /** Reads a sign, digits, the column's mark and an exponent; false for anything else. */
  private boolean parse(int from, int to, char mark, Decimal holder) {
    byte[] text = bytes;
    int at = from;
    while (at < to - 1 && text[at] == ' ') {
      at++;
    }
    boolean negative = text[at] == '-';
    int first = negative ? at + 1 : at;
    int point = -1;
    long digits = 0;
    for (at = first; at < to; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9 && digits < Long.MAX_VALUE / 10) {
        digits = 10 * digits + digit;
      } else if (text[at] == mark && mark != 0 && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    int exponent = at == to ? 0 : exponent(at, to);
    int scale = (point < 0 ? 0 : at - point - 1) - exponent;
    int largest = digits == 0 ? Decimal.COMPACT_DIGITS : LARGEST_EXPONENT;
    if (at - first == (point < 0 ? 0 : 1)
        || Math.abs(scale) > largest
        || to - from > LARGEST_EXPONENT) {
      return false;
    }
    holder.set(negative ? -digits : digits, scale);
    return true;
  }

  /** Returns the exponent that ends a cell, or a number that is out of range. */
  private int exponent(int from, int to) {
    int invalid = 10 * LARGEST_EXPONENT;
    int at =
        from + 1 < to && (bytes[from + 1] == '-' || bytes[from + 1] == '+') ? from + 2 : from + 1;
    if ((bytes[from] != 'e' && bytes[from] != 'E') || at == to || to - at > 3) {
      return invalid;
    }
    int exponent = 0;
    for (; at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return invalid;
      }
      exponent = 10 * exponent + bytes[at] - '0';
    }
    return bytes[from + 1] == '-' ? -exponent : exponent;
  }

  private Line asLine(long number) {
    return new Line(number, IntStream.range(0, cells).mapToObj(this::cell).toList());
  }

  private String cell(int index) {
    return isBareNa(index)
        ? Delimiter.MISSING
        : CellText.strip(decoder.decode(bytes, starts[index], ends[index]));
  }
}
