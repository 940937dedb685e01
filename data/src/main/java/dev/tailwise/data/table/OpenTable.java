package dev.tailwise.data.table;

import dev.tailwise.data.text.CsvLines;
import dev.tailwise.data.text.Delimiter;
import dev.tailwise.data.text.Line;
import dev.tailwise.data.text.Lines;
import dev.tailwise.data.text.LiveLines;
import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table in an open file: its header, and one pass over all its rows. */
public final class OpenTable implements AutoCloseable {
  private final Lines lines;
  private final Resources resources;
  private final long size;
  private final FirstLines sample;
  private final CellRules rules;
  private final InputWarnings inputWarnings = new InputWarnings();
  private final ColumnUse use = new ColumnUse();
  private final TextRow row;
  private final SummaryRows summaries;

  /** How many threads the fast lane may use; with none, Commons CSV reads every line. */
  private final int threads;

  private @Nullable RepeatedHeaders headers;

  /** How many of the sample's rows, and its failure after them, were handed out. */
  private int taken;

  private long rowNumber;
  private long emptyRows;
  private long headersAgain;

  private OpenTable(Origin origin, Dialect dialect, ReadMode mode, Tap tap, Resources resources)
      throws IOException {
    this.resources = resources;
    threads = mode.threads();
    Optional<Path> file = origin.regularFile();
    size = file.isPresent() ? Files.size(file.get()) : 0;
    lines = Opening.lines(origin, dialect, mode, tap, size, resources);
    Missing missing = new Missing(dialect.missing());
    sample = new FirstLines(origin.name(), lines, mode.sampleLines(), missing, dialect.header());
    int columns = sample.header.all().size();
    Notation notation =
        new Notation(columns, sample.rows, lines.delimiter(), dialect.decimalMark());
    rules =
        new CellRules(
            origin.name(), missing, notation, new Percentages(columns, sample.rows, missing));
    summaries = new SummaryRows(lines, header(), rules);
    emptyRows = sample.rows.isEmpty() ? sample.emptyRowsAfter : 0;
    row = new TextRow(rules, inputWarnings, use, columns);
  }

  /** Opens a file, and reads its first lines. */
  public static OpenTable of(Origin origin, Dialect dialect, ReadMode mode, Tap tap) {
    Resources resources = new Resources();
    OpenTable table = null;
    try {
      table = new OpenTable(origin, dialect, mode, tap, resources);
      return table;
    } catch (UncheckedIOException e) {
      throw Refusal.unreadable(origin.name(), Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw Refusal.unreadable(origin.name(), e);
    } finally {
      if (table == null) {
        resources.close();
      }
    }
  }

  /** Returns the file's name as the user gave it. */
  public String name() {
    return rules.file();
  }

  /** Returns the file's size in bytes, or 0 if it comes through a pipe. */
  public long size() {
    return size;
  }

  public Header header() {
    return sample.header;
  }

  /**
   * Takes the rows that only summarise others out of the table. Call it once, before any is read.
   *
   * @param named the labels that the user chooses rows by, whose rows are left to that choice
   */
  public void setSummariesAside(Set<String> named) {
    summaries.sift(sample.rows, named, sample.failure == null);
    rules.percentages().learn();
  }

  public Percentages percentages() {
    return rules.percentages();
  }

  /** Returns the columns that have been read as measurements. */
  public List<Column> measured() {
    return row.measured();
  }

  /** Makes {@link #next} read a header that comes again, with its columns in any order. */
  public void followHeaders() {
    List<String> names = header().all().stream().map(Column::name).toList();
    headers = header().line().isPresent() ? new RepeatedHeaders(names) : null;
  }

  /** Returns how the file was read, as names and values. */
  public Map<String, String> format() {
    Map<String, String> format = new LinkedHashMap<>();
    if (lines instanceof CsvLines csv) {
      format.put("delimiter", csv.delimiter().word());
      format.put("decimal", rules.notation().hasComma() ? "comma" : "point");
    } else {
      format.put("kind", "workbook");
    }
    return format;
  }

  /** Reads every row into a sink, perhaps by way of others on other threads, and returns it. */
  public <S extends RowSink<S>> S fill(S sink, Supplier<S> sinks) {
    if (threads == 0 || !(lines instanceof CsvLines csv) || !ByteRow.canSplit(csv.delimiter())) {
      boolean more = true;
      while (more) {
        more = next(sink::accept);
      }
      return sink;
    }
    try (FastLane<S> fast =
        new FastLane<>(
            csv,
            () -> new ByteRow(rules, csv.delimiter(), header().all().size(), sample.width),
            sinks,
            threads)) {
      while (next(sink::accept)) {
        if (taken >= sample.rows.size()
            && sample.failure == null
            && !summaries.hasWaiting()
            && (headers == null || !headers.isReordered())
            && csv.isAtBlockEnd()) {
          fast.run(sink, inputWarnings, summaries);
        }
      }
    }
    return sink;
  }

  /**
   * Reads one line, hands on its row if it has one, and returns false at the end. After a refusal,
   * live data may be read on.
   */
  public boolean next(Consumer<Row> action) {
    header().requireSettled();
    boolean endsSample = taken == sample.rows.size() - 1;
    Line line;
    try {
      line = nextLine();
    } catch (Refusal refusal) {
      rowNumber++;
      throw refusal;
    }
    if (line != null && !line.isBlank() && (headers == null || !headers.take(line))) {
      rowNumber++;
      emptyRows = endsSample ? sample.emptyRowsAfter : 0;
      hand(headers == null ? line : headers.inOrder(line), action);
    } else if (line != null && line.isEmptyRow()) {
      emptyRows++;
    } else if (line != null && !line.isBlank()) {
      headersAgain++;
    }
    return line != null;
  }

  /** Returns the number of the row that {@link #next} read last, from 1. Bad rows count. */
  public long rowNumber() {
    return rowNumber;
  }

  /** Returns the number of the first rows, from which the header and the notation were learnt. */
  public int sampledRows() {
    return sample.rows.size();
  }

  /** Returns how many lines of nothing but delimiters {@link #next} has met since the last row. */
  public long emptyRows() {
    return emptyRows;
  }

  /** Returns how often the header has come again. */
  public long headersAgain() {
    return headersAgain;
  }

  /** Returns whether the last refusal was of the file as a whole, so that reading cannot go on. */
  public boolean isBroken() {
    return !header().isSettled() || !(lines instanceof LiveLines live) || live.isBroken();
  }

  /** Returns whether the next row has already arrived. */
  public boolean isReady() {
    return taken < sample.rows.size() || summaries.hasWaiting() || lines.isReady();
  }

  /** Returns, once the rows have been read, any reasons to doubt how the file was read. */
  public List<Message> warnings() {
    return Stream.of(
            lines.warnings(),
            sample.warnings,
            summaries.warnings(),
            rules.percentages().warnings(),
            measured().stream()
                .flatMap(
                    column -> MissingCodes.warning(column, sample.rows, rules.missing()).stream())
                .toList(),
            rules.notation().warnings(),
            inputWarnings.ofLabels(rules.notation()))
        .flatMap(List::stream)
        .toList();
  }

  /** Returns, once the rows have been read, a warning if the last ones may be summaries. */
  public List<Message> totalWarnings() {
    return summaries.closingWarnings();
  }

  /** Returns, once the rows have been read, a warning of each identifier that was measured. */
  public List<Message> identifierWarnings() {
    return use.identifiers(header(), sample.rows);
  }

  /**
   * Finds, once the rows have been read, a column of counts with one of these names that was not.
   */
  public Optional<Column> unreadCounts(Set<String> names) {
    return use.unreadCounts(header(), sample.rows, names);
  }

  /** Returns the cells of a column in the first rows, less the missing ones. */
  public List<String> firstValues(Column column) {
    return header().firstCells(column).stream()
        .filter(cell -> !rules.missing().isMeasurement(cell))
        .toList();
  }

  /** Returns how the labels of a column are read as numbers. */
  public Numerals numerals(Column column) {
    return rules.notation().numerals(column);
  }

  /** Has {@link #warnings} look at the labels of a column that was read as numbers. */
  public void checkLabels(Column column, List<String> labels) {
    labels.forEach(label -> inputWarnings.sawLabel(column, label));
  }

  /** Returns whether a column of numbers seems to number the rows or the subjects. */
  public boolean isIdentifier(Column column) {
    return ColumnUse.isIdentifier(column, ColumnUse.values(column, sample.rows), false, true);
  }

  @Override
  public void close() {
    resources.close();
  }

  private @Nullable Line nextLine() {
    if (taken < sample.rows.size()) {
      return sample.rows.get(taken++);
    }
    if (taken == sample.rows.size() && sample.failure != null) {
      taken++;
      throw sample.failure;
    }
    return summaries.next();
  }

  private void hand(Line line, Consumer<Row> action) {

    int cells = line.cells().size();
    if (cells > sample.size && line.width() > sample.width) {
      throw Refusal.at(
          name(),
          line.number(),
          "the row has " + line.width() + " cells, but the header has " + sample.width,
          Message.of(
              "Put quotes around a cell that holds the delimiter. If the file was misread, give ",
              Setting.DELIMITER,
              " or ",
              Setting.SKIP,
              "."));
    }
    if (cells < sample.width && lines.delimiter().is(Delimiter.SPACES)) {
      throw Refusal.at(
          name(),
          line.number(),
          "the row has "
              + cells
              + " of "
              + sample.width
              + " cells, and spaces do not show which is missing",
          Message.of("Write NA for a missing cell, or give another ", Setting.DELIMITER, "."));
    }
    summaries.sawLast(line);
    action.accept(row.at(line));
  }
}
