package dev.tailwise.data.text;

import dev.tailwise.message.Message;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of delimited text that is still arriving. Each is split by itself, so that a stray
 * quote spoils one row instead of swallowing the rest.
 */
public final class LiveLines implements Lines {
  /** A quoted cell may go on over this many further lines, if they have already arrived. */
  private static final int MOST_BREAKS = 20;

  private final String file;
  private final Text text;
  private final Delimiter delimiter;
  private boolean broken;

  /** The first line on which a lone quote joined rows, or 0. */
  private long firstDitto;

  public LiveLines(String file, Blocks blocks, long skip, @Nullable Delimiter given) {
    this.file = file;
    text = new Text(file, blocks);
    delimiter = text.begin(skip, given, true);
  }

  @Override
  public @Nullable Line next() {
    long number = text.lines() + 1;
    broken = true;
    String row = text.nextLine();
    broken = false;
    if (row == null) {
      return null;
    }
    if (row.length() > Limits.ROW_LENGTH) {
      throw CsvLines.tooLong(file, number);
    }
    List<Line> split = delimiter.split(row, number, 1);
    List<String> later = split.isEmpty() ? text.peekLines(MOST_BREAKS) : List.of();
    int joined = 0;
    while (split.isEmpty() && joined < later.size()) {
      split = delimiter.split(row + String.join("", later.subList(0, ++joined)), number, 1);
    }
    if (split.isEmpty()) {
      throw CsvLines.badQuote(file, number);
    }
    if (firstDitto == 0
        && joined > 0
        && delimiter.swallowsRows(
            delimiter
                .parse(
                    new StringReader(
                        delimiter.prepare(row + String.join("", later.subList(0, joined)))))
                .iterator()
                .next())) {
      firstDitto = number;
    }
    for (int i = 0; i < joined; i++) {
      text.nextLine();
    }
    return split.get(0).withinLimits(file);
  }

  /** Returns whether the last refusal came from the stream itself, and not from one line. */
  public boolean isBroken() {
    return broken;
  }

  @Override
  public boolean isReady() {
    return text.hasLine();
  }

  @Override
  public Delimiter delimiter() {
    return delimiter;
  }

  @Override
  public List<Message> warnings() {
    return Stream.concat(text.warnings().stream(), CsvLines.dittoWarning(firstDitto)).toList();
  }
}
