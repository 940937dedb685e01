package dev.tailwise.data.choice;

import dev.tailwise.data.table.Header;
import dev.tailwise.data.table.OpenTable;
import dev.tailwise.message.Given;
import dev.tailwise.message.Message;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.rows.scan.Scan;
import dev.tailwise.summary.Transform;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a file that are chosen, on the scale that is chosen. */
public final class FileScan implements Scan {
  private final OpenTable table;
  private final Choices choices;
  private @Nullable Transform transform;
  private @Nullable RowChoice choice;
  private @Nullable TransformedRow transformed;

  private FileScan(OpenTable table, Choices choices) {
    this.table = table;
    this.choices = choices;
    transform = choices.transform();
  }

  /** Takes over a table, which is closed if the choices do not fit it. */
  static FileScan of(OpenTable table, Choices choices) {
    try {
      new ChoiceParser(table).narrowColumns(choices);
    } catch (RuntimeException e) {
      table.close();
      throw e;
    }
    return new FileScan(table, choices);
  }

  /** Returns the whole table, for what it knows of the file. Rows are to be read from this scan. */
  public OpenTable table() {
    return table;
  }

  @Override
  public String name() {
    return table.name();
  }

  @Override
  public long size() {
    return table.size();
  }

  @Override
  public Header header() {
    return table.header();
  }

  @Override
  public Optional<Transform> transform() {
    return Optional.ofNullable(transform);
  }

  /** Puts the measurements on a scale that the choices did not give, before any row is read. */
  public void transformBy(Transform scale) {
    transform = scale;
  }

  @Override
  public <S extends RowSink<S>> S read(Supplier<S> sinks) {
    S sink = sinks.get();
    RowChoice rows = begin(sink.factors());
    if (rows.isEmpty() && transform == null) {
      return table.fill(sink, sinks);
    }
    table.fill(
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
    return table.next(
        read -> {
          if (rows.keeps(read)) {
            action.accept(transformed == null ? read : transformed.at(read));
          }
        });
  }

  /**
   * Returns the number of the row that {@link #next} read last, from 1. Bad rows count, and rows
   * that were not chosen do not.
   */
  public long rowNumber() {
    return table.rowNumber() - rowsLeftOut();
  }

  /** Returns the number of rows so far that were not chosen. */
  public long rowsLeftOut() {
    return choice().leftOut();
  }

  @Override
  public Optional<Message> choiceNote() {
    return choice().note();
  }

  @Override
  public List<String> orderedColumns() {
    return choice().ordered();
  }

  /**
   * Returns, once the rows have been read, whether a transform was asked for and nothing took it.
   */
  public boolean isTransformUnused() {
    return transformed != null && !transformed.wasUsed() && table.sampledRows() > rowsLeftOut();
  }

  @Override
  public List<Message> warnings() {
    return warnings(table.identifierWarnings());
  }

  /** Returns the warnings for a pass that measures every column, whatever it holds. */
  public List<Message> warningsExceptOfIdentifiers() {
    return warnings(List.of());
  }

  /** Returns each setting that chooses rows, with its value. */
  public List<Given> filters() {
    return choice().asked().stream().map(Condition.Asked::given).toList();
  }

  /**
   * Returns a warning for each of a baseline's {@link #filters} that does not choose these rows
   * too.
   */
  public List<Message> lackingFilters(List<Given> saved) {
    return Filters.lacking(saved, choice().asked(), table);
  }

  @Override
  public void close() {
    table.close();
  }

  private List<Message> warnings(List<Message> ofIdentifiers) {
    return Stream.of(
            table.warnings(),
            choice().leftOutLast() ? List.<Message>of() : table.totalWarnings(),
            ofIdentifiers,
            choice().warnings())
        .flatMap(List::stream)
        .toList();
  }

  private RowChoice choice() {
    return choice == null ? begin(List.of()) : choice;
  }

  private RowChoice begin(List<Column> factors) {
    choice = new ChoiceParser(table).rows(choices, factors);
    transformed = newTransformedRow();
    return choice;
  }

  private @Nullable TransformedRow newTransformedRow() {
    return transform == null ? null : new TransformedRow(transform, header());
  }
}
