package dev.tailwise.data.text;

import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The lines of delimited text, as Commons CSV reads them. This defines the format. */
public final class CsvLines implements Lines {
  private final String file;
  private final Blocks blocks;
  private final Text text;
  private final Delimiter delimiter;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;

  /** The lines that the parser did not see. */
  private long passedOver;

  private long lengthOfRow;

  /** The first line on which a lone quote joined rows, or 0. */
  private long firstDitto;

  public CsvLines(String file, Blocks blocks, long skip, @Nullable Delimiter given) {
    this.file = file;
    this.blocks = blocks;
    text = new Text(file, blocks);
    delimiter = text.begin(skip, given, false);
    passedOver = text.lines();
    parser = delimiter.parse(new Feed());
    records = parser.iterator();
  }

  @Override
  public @Nullable Line next() {
    long number = linesRead() + 1;
    lengthOfRow = 0;
    try {
      if (!records.hasNext()) {
        return null;
      }
      CSVRecord record = records.next();
      if (firstDitto == 0 && linesRead() > number && delimiter.swallowsRows(record)) {
        firstDitto = number;
      }
      return delimiter.line(number, record).withinLimits(file);
    } catch (UncheckedIOException e) {
      throw lengthOfRow > Limits.ROW_LENGTH ? tooLong(file, number) : badQuote(file, number);
    }
  }

  @Override
  public Delimiter delimiter() {
    return delimiter;
  }

  @Override
  public List<Message> warnings() {
    return Stream.concat(text.warnings().stream(), dittoWarning(firstDitto)).toList();
  }

  public Blocks blocks() {
    return blocks;
  }

  public long linesRead() {
    return passedOver + parser.getCurrentLineNumber();
  }

  /** Returns whether the last line ended a block, so that the next block starts with a line. */
  public boolean isAtBlockEnd() {
    return text.isAtBlockEnd() && text.lines() == linesRead();
  }

  /** Passes over the next block, whose lines were read elsewhere. */
  public void skipBlock(long lines) {
    text.skipBlock(lines);
    passedOver += lines;
  }

  static Refusal badQuote(String file, long number) {
    return Refusal.at(
        file,
        number,
        "a quote is not closed, or more text follows its closing quote",
        Message.of(
            "Close the quote at the end of the cell, write a quote inside a cell twice, and write out a ditto mark.",
            number == 1 ? Message.of(" To pass over a title, add ", Setting.SKIP.to(1), ".") : ""));
  }

  static Stream<Message> dittoWarning(long line) {
    return line == 0
        ? Stream.empty()
        : Stream.of(
            Message.of(
                "On line ",
                line,
                ", a lone \" opens a quote that swallows the next rows. If it is a ditto mark, write the cell out."));
  }

  static Refusal tooLong(String file, long number) {
    return Refusal.at(
        file,
        number,
        "the row is longer than " + Limits.ROW_LENGTH + " characters",
        "Look there for a quote that is not closed.");
  }

  /** Hands the parser its text, and stops it in a row that has no end. */
  private final class Feed extends Reader {
    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      String piece = delimiter.prepare(text.next(length));
      lengthOfRow += piece.length();
      if (lengthOfRow > Limits.ROW_LENGTH) {
        throw new IOException("the row is too long");
      }
      piece.getChars(0, piece.length(), into, offset);
      return piece.isEmpty() ? -1 : piece.length();
    }

    @Override
    public void close() {}
  }
}
