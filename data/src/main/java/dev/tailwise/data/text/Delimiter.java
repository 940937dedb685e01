package dev.tailwise.data.text;

import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.text.CellText;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;

/**
 * What separates cells. A space stands for any run of spaces and tabs.
 *
 * @param quotesText whether the file has all its text in quotes, as R writes it, so that NA without
 *     quotes is a missing cell
 */
public record Delimiter(char symbol, boolean quotesText) {
  /** What such a bare NA is read as. R and pandas print a missing label so. */
  public static final String MISSING = "<NA>";

  public static final Delimiter COMMA = new Delimiter(',');
  public static final Delimiter SEMICOLON = new Delimiter(';');
  public static final Delimiter SPACES = new Delimiter(' ');
  static final Delimiter TAB = new Delimiter('\t');
  static final Delimiter BAR = new Delimiter('|');

  /**
   * A file of one column, in which a comma is part of a cell. The symbol does not occur in text.
   */
  static final Delimiter NONE = new Delimiter('\u001F');

  Delimiter(char symbol) {
    this(symbol, false);
  }

  /** Returns the delimiter's name, or the character itself. */
  public String word() {
    return Stream.of("comma", "semicolon", "tab", "bar", "space", "none")
        .filter(name -> is(named(name)))
        .findFirst()
        .orElse(Character.toString(symbol));
  }

  /** Reads a delimiter's name, or the character itself. */
  public static Delimiter named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "comma" -> COMMA;
      case "semicolon" -> SEMICOLON;
      case "tab", "\\t" -> TAB;
      case "bar", "pipe" -> BAR;
      case "none" -> NONE;
      case "space", "spaces", "whitespace" -> SPACES;
      default -> {
        Refusal.unless(
            name.length() == 1 && "\"\r\n".indexOf(name.charAt(0)) < 0,
            Names.quote(name) + " cannot be a delimiter",
            "Give one character, or comma, semicolon, tab, bar, space or none.");
        yield new Delimiter(name.charAt(0));
      }
    };
  }

  /** Compares without the cost of linking a record's own method at the start. */
  public boolean is(Delimiter other) {
    return symbol == other.symbol;
  }

  /** Starts a parser. This is the one place that says what the format is. */
  CSVParser parse(Reader text) {
    try {
      return CSVFormat.DEFAULT
          .builder()
          .setDelimiter(symbol)
          .setIgnoreEmptyLines(false)
          .setIgnoreSurroundingSpaces(!is(SPACES))
          // In this mode nothing between two delimiters is null, unlike a quoted empty cell.
          .setQuoteMode(QuoteMode.ALL_NON_NULL)
          .setNullString(quotesText ? "NA" : null)
          .get()
          .parse(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns text as the parser is to see it. */
  String prepare(String text) {
    return symbol == ' ' ? text.replace('\t', ' ') : text;
  }

  Line line(long number, CSVRecord record) {
    List<String> cells = new ArrayList<>(record.size());
    for (String cell : record.values()) {
      if (cell != null) {
        cells.add(CellText.strip(cell));
      } else if (quotesText || symbol != ' ') {
        cells.add(quotesText ? MISSING : "");
      }
    }
    return new Line(number, cells);
  }

  /**
   * Returns whether a row has a cell that runs from a lone quote to another on a later line, as
   * ditto marks make.
   */
  boolean swallowsRows(CSVRecord record) {
    for (String cell : record.values()) {
      if (cell != null
          && !cell.isEmpty()
          && isEdge(cell.charAt(0))
          && isEdge(cell.charAt(cell.length() - 1))
          && (cell.contains("\n") || cell.contains("\r"))) {
        return true;
      }
    }
    return false;
  }

  private boolean isEdge(char c) {
    return c == symbol || c == '\n' || c == '\r' || c == ' ';
  }

  /**
   * Finds a quoted first cell before another delimiter. The parser takes 20 ms to word its first
   * error.
   */
  private boolean failsAtOnce(String text) {
    int close = text.startsWith("\"") ? text.indexOf('"', 1) : -1;
    return close > 0 && close + 1 < text.length() && text.charAt(close + 1) == ',' && symbol != ',';
  }

  /** Splits a text into at most so many lines, and stops before one that is malformed. */
  List<Line> split(String text, long firstNumber, int most) {
    List<Line> lines = new ArrayList<>();
    String prepared = prepare(text);
    if (failsAtOnce(prepared)) {
      return lines;
    }
    Iterator<CSVRecord> records = parse(new StringReader(prepared)).iterator();
    try {
      while (lines.size() < most && records.hasNext()) {
        lines.add(line(firstNumber + lines.size(), records.next()));
      }
      return lines;
    } catch (UncheckedIOException malformed) {
      return lines;
    }
  }
}
