package dev.tailwise.cli.input;

import dev.tailwise.cli.input.source.CsvLines;
import dev.tailwise.cli.input.source.Delimiter;
import dev.tailwise.cli.input.source.Line;
import dev.tailwise.cli.input.source.Lines;
import dev.tailwise.cli.input.source.LiveLines;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.message.Remark;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An open data file: its header, and one pass over its rows. */
public final class DataFile implements AutoCloseable {
  private final Lines lines;
  private final Resources resources;
  private final int threads;
  private final long size;
  private final FirstLines sample;
  private final CellRules rules;
  private final InputWarnings inputWarnings = new InputWarnings();
  private final ColumnUse use = new ColumnUse();
  private final TextRow row;

  /** How many of the sample's rows, and its failure after them, were handed out. */
  private int taken;

  private long rowNumber;

  /** Takes how many threads the fast lane may use; with none, Commons CSV reads every line. */
  DataFile(
      Lines lines,
      FirstLines sample,
      CellRules rules,
      Resources resources,
      int threads,
      long size) {
    this.size = size;
    this.lines = lines;
    this.sample = sample;
    this.rules = rules;
    this.resources = resources;
    this.threads = threads;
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

  /** Reads every row into sinks, perhaps in parallel, and returns them merged. */
  public <S extends RowSink<S>> S scan(Supplier<S> sinks) {
    S sink = sinks.get();
    if (threads == 0 || !(lines instanceof CsvLines csv) || !ByteRow.canSplit(csv.delimiter())) {
      forEach(sink::accept);
      return sink;
    }
    try (FastLane<S> fast =
        new FastLane<>(
            csv,
            () -> new ByteRow(rules, csv.delimiter(), header().size(), sample.width),
            sinks,
            threads)) {
      while (next(sink::accept)) {
        if (taken >= sample.rows.size() && sample.failure == null && csv.isAtBlockEnd()) {
          fast.run(sink, inputWarnings);
        }
      }
    }
    return sink;
  }

  /** Reads every row in order, on this thread. */
  public void forEach(Consumer<Row> action) {
    boolean more = true;
    while (more) {
      more = next(action);
    }
  }

  /** Reads one line, and returns false at the end. After a refusal, live data may be read on. */
  public boolean next(Consumer<Row> action) {
    header().requireSettled();
    Line line;
    try {
      line = nextLine();
    } catch (Refusal refusal) {
      rowNumber++;
      throw refusal;
    }
    if (line != null && !line.isBlank()) {
      rowNumber++;
      hand(line, action);
    }
    return line != null;
  }

  /** Returns the number of the row that {@link #next} read last, from 1. Bad rows count. */
  public long rowNumber() {
    return rowNumber;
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
            inputWarnings.warnings(sample.rows),
            use.identifiers(header(), sample.rows))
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
