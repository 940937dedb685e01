package dev.tailwise.data.choice;

import dev.tailwise.data.table.ByteRow;
import dev.tailwise.data.table.CellRules;
import dev.tailwise.data.table.ColumnUse;
import dev.tailwise.data.table.FastLane;
import dev.tailwise.data.table.FirstLines;
import dev.tailwise.data.table.Header;
import dev.tailwise.data.table.InputWarnings;
import dev.tailwise.data.table.Numerals;
import dev.tailwise.data.table.RepeatedHeaders;
import dev.tailwise.data.table.Resources;
import dev.tailwise.data.table.TextRow;
import dev.tailwise.cli.command.option.ChoiceOptions;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.data.text.CsvLines;
import dev.tailwise.data.text.Delimiter;
import dev.tailwise.data.text.Line;
import dev.tailwise.data.text.Lines;
import dev.tailwise.data.text.LiveLines;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Remark;
import dev.tailwise.summary.Transform;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An open data file: its header, and one pass over its rows. */
public final class FileScan implements AutoCloseable {
  private final Lines lines;
  private final Resources resources;
  private final int threads;
  private final long size;
  private final FirstLines sample;
  private final CellRules rules;
  private final InputWarnings inputWarnings = new InputWarnings();
  private final ColumnUse use = new ColumnUse();
  private final TextRow row;
  private final ChoiceOptions options;
  private @Nullable Transform transform;
  private @Nullable RowChoice choice;
  private @Nullable TransformedRow transformed;

  private @Nullable RepeatedHeaders headers;

  /** How many of the sample's rows, and its failure after them, were handed out. */
  private int taken;

  private long rowNumber;
  private long emptyRows;

  /** Takes how many threads the fast lane may use; with none, Commons CSV reads every line. */
  FileScan(
      Lines lines,
      FirstLines sample,
      CellRules rules,
      ChoiceOptions options,
      Resources resources,
      int threads,
      long size) {
    this.options = options;
    transform = options.transform().orElse(null);
    this.size = size;
    this.lines = lines;
    this.sample = sample;
    this.rules = rules;
    this.resources = resources;
    this.threads = threads;
    emptyRows = sample.rows.isEmpty() ? sample.emptyRowsAfter : 0;
    row = new TextRow(rules, inputWarnings, use, sample.header.size());
  }

  /** Returns the file's name as the user gave it, or "standard input". */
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

  /** Returns the scale that the measurements are put on, if any. */
  public Optional<Transform> transform() {
    return Optional.ofNullable(transform);
  }

  /** Puts the measurements on a scale that no flag gave, before any row is read. */
  public void transformBy(Transform scale) {
    transform = scale;
  }

  /** Makes {@link #next} read a header that comes again, with its columns in any order. */
  public void followHeaders() {
    headers = header().line().isPresent() ? new RepeatedHeaders(header().allNames()) : null;
  }

  /** Reads the chosen rows into sinks, perhaps in parallel, and returns them merged. */
  public <S extends RowSink<S>> S scan(Supplier<S> sinks) {
    S sink = sinks.get();
    RowChoice rows = begin(sink.factors());
    if (rows.isEmpty() && transform == null) {
      return fill(sink, sinks);
    }
    fill(
        new ChosenRows<>(sink, rows, transformed),
        () -> new ChosenRows<>(sinks.get(), rows.fresh(), newTransformedRow()));
    rows.requireMatches();
    rows.sort(sink);
    return sink;
  }

  /** Reads every chosen row in order, on this thread. */
  public void forEach(Consumer<Row> action) {
    boolean more = true;
    while (more) {
      more = next(action);
    }
    requireMatches();
  }

  /** Refuses, once the rows have been read, a choice that matched none. */
  public void requireMatches() {
    choice().requireMatches();
  }

  /**
   * Reads one line, hands on its row if it is chosen, and returns false at the end. After a
   * refusal, live data may be read on.
   */
  public boolean next(Consumer<Row> action) {
    RowChoice rows = choice();
    return nextOfAll(
        read -> {
          if (rows.keeps(read)) {
            action.accept(transformed == null ? read : transformed.at(read));
          }
        });
  }

  /**
   * Returns, once the rows have been read, a sentence on those that were not chosen, if any could
   * be.
   */
  public Optional<String> choiceNote() {
    return choice().note();
  }

  /** Returns the number of rows so far that were not chosen. */
  public long rowsLeftOut() {
    return choice().leftOut();
  }

  /** Returns the names of the columns whose labels {@code --levels} puts in order. */
  public List<String> orderedColumns() {
    return choice().ordered();
  }

  /**
   * Returns, once the rows have been read, whether a transform was asked for and nothing took it.
   */
  public boolean isTransformUnused() {
    return transformed != null && !transformed.wasUsed() && sample.rows.size() > rowsLeftOut();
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

  private RowChoice choice() {
    return choice == null ? begin(List.of()) : choice;
  }

  private RowChoice begin(List<Column> factors) {
    choice = options.rows(header(), rules, factors);
    transformed = newTransformedRow();
    return choice;
  }

  private @Nullable TransformedRow newTransformedRow() {
    return transform == null ? null : new TransformedRow(transform, header());
  }

  private <S extends RowSink<S>> S fill(S sink, Supplier<S> sinks) {
    if (threads == 0 || !(lines instanceof CsvLines csv) || !ByteRow.canSplit(csv.delimiter())) {
      boolean more = true;
      while (more) {
        more = nextOfAll(sink::accept);
      }
      return sink;
    }
    try (FastLane<S> fast =
        new FastLane<>(
            csv,
            () -> new ByteRow(rules, csv.delimiter(), header().size(), sample.width),
            sinks,
            threads)) {
      while (nextOfAll(sink::accept)) {
        if (taken >= sample.rows.size() && sample.failure == null && csv.isAtBlockEnd()) {
          fast.run(sink, inputWarnings);
        }
      }
    }
    return sink;
  }

  private boolean nextOfAll(Consumer<Row> action) {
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
    }
    return line != null;
  }

  /**
   * Returns the number of the row that {@link #next} read last, from 1. Bad rows count, and rows
   * that were not chosen do not.
   */
  public long rowNumber() {
    return rowNumber - rowsLeftOut();
  }

  /** Returns how many lines of nothing but delimiters {@link #next} has met since the last row. */
  public long emptyRows() {
    return emptyRows;
  }

  /** Returns whether the last refusal was of the file as a whole, so that reading cannot go on. */
  public boolean isBroken() {
    return !header().isSettled() || !(lines instanceof LiveLines live) || live.isBroken();
  }

  /** Returns whether the next row has already arrived. */
  public boolean isReady() {
    return taken < sample.rows.size() || lines.isReady();
  }

  /** Returns, once the rows have been read, any reasons to doubt how the file was read. */
  public List<Remark> warnings() {
    return Stream.of(
            lines.warnings().stream().map(Remark::new).toList(),
            sample.warnings,
            rules.notation().warnings(),
            inputWarnings.ofLabels(rules.notation()),
            choice().leftOutLast() ? List.<Remark>of() : inputWarnings.ofLastRow(sample.rows),
            use.identifiers(header(), sample.rows),
            choice().warnings())
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Returns, once the rows have been read, a warning if a column of counts with one of these names
   * was not.
   */
  public Optional<Remark> ignoredCounts(Set<String> names) {
    return use.ignoredCounts(header(), sample.rows, names);
  }

  /** Returns how the labels of a column are read as numbers. */
  public Numerals numerals(Column column) {
    return rules.notation().numerals(column);
  }

  /** Has {@link #warnings} look at the labels of a column that was read as numbers. */
  public void checkLabels(Column column, List<String> labels) {
    labels.forEach(label -> inputWarnings.sawLabel(column, label));
  }

  /** Returns each flag that chooses rows with its argument, as in "--where line=A". */
  public List<String> filters() {
    return choice().asked().stream().map(Condition.Asked::flag).toList();
  }

  /**
   * Returns a warning for each of a baseline's {@link #filters} that does not choose these rows
   * too.
   */
  public List<Remark> lackingFilters(List<String> saved) {
    return Filters.lacking(saved, choice().asked(), header(), rules.notation());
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
    return lines.next();
  }

  private void hand(Line line, Consumer<Row> action) {

    int cells = line.cells().size();
    if (cells > sample.size && line.width() > sample.width) {
      throw Refusal.at(
          name(),
          line.number(),
          "the row has " + line.width() + " cells, but the header has " + sample.width,
          "Put quotes around a cell that holds the delimiter. If the file was misread, give --delimiter or --skip.");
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
          "Write NA for a missing cell, or give another --delimiter.");
    }
    inputWarnings.sawLine(line);
    action.accept(row.at(line));
  }
}
