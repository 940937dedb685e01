package dev.tailwise.cli.input;

import dev.tailwise.cli.message.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** An open data file: its header, and one pass over its rows. */
public final class DataFile implements AutoCloseable {
  static final int SAMPLE_ROWS = 100;

  private final String name;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final Set<String> missingTokens;
  private final java.util.Deque<TextRow> sample = new java.util.ArrayDeque<>();
  private final Header header;

  DataFile(String name, InputStream in, Set<String> missingTokens, int sampleRows)
      throws IOException {
    this.name = name;
    this.missingTokens = missingTokens;
    Reader text = new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder());
    parser = CSVParser.parse(text, CSVFormat.DEFAULT.builder().setTrim(true).get());
    records = parser.iterator();
    TextRow names = read();
    if (names == null) {
      throw new Refusal(name + " is empty", "");
    }
    for (TextRow row; sample.size() < sampleRows && (row = read()) != null; ) {
      sample.add(row);
    }
    List<Column> columns = new ArrayList<>();
    for (String cell : names.cells()) {
      int index = columns.size();
      boolean numeric = sample.stream().mapToInt(row -> row.numericVote(index)).sum() > 0;
      columns.add(new Column(index, cell, numeric));
    }
    header = new Header(name, columns);
  }

  /** Returns the file's name as the user gave it, or "standard input". */
  public String name() {
    return name;
  }

  public Header header() {
    return header;
  }

  /** Reads every row into sinks, perhaps in parallel, and returns them merged. */
  public <S extends RowSink<S>> S scan(Supplier<S> sinks) {
    S sink = sinks.get();
    forEach(sink::accept);
    return sink;
  }

  /** Reads every row in order, on this thread. */
  public void forEach(Consumer<Row> action) {
    watch(
        action,
        refusal -> {
          throw refusal;
        });
  }

  /**
   * Reads each row as it arrives. A row that is refused goes to the handler, and reading goes on.
   */
  public void watch(Consumer<Row> action, Consumer<Refusal> handler) {
    for (TextRow row; (row = sample.isEmpty() ? read() : sample.poll()) != null; ) {
      try {
        action.accept(row);
      } catch (Refusal refusal) {
        handler.accept(refusal);
      }
    }
  }

  /** Returns, once the rows have been read, any doubts about the file as sentences. */
  public List<String> warnings() {
    return List.of();
  }

  @Override
  public void close() {
    try {
      parser.close();
    } catch (IOException e) {
      throw new Refusal(name + " cannot be read: " + e.getMessage(), "");
    }
  }

  private @Nullable TextRow read() {
    try {
      return records.hasNext()
          ? new TextRow(name, records.next().toList(), parser.getCurrentLineNumber(), missingTokens)
          : null;
    } catch (UncheckedIOException e) {
      throw new Refusal(name + " cannot be read: " + e.getMessage(), "");
    }
  }
}
