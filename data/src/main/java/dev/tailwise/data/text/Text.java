package dev.tailwise.data.text;

import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's text, decoded one block at a time, with a count of the lines handed out. */
final class Text {
  /** Enough text to tell the delimiter by. */
  private static final int START_LENGTH = 16_000;

  private static final int START_LINES = 20;

  private final String file;
  private final Blocks blocks;
  private final Decoder decoder = new Decoder();
  private String text = "";
  private int position;
  private boolean afterReturn;
  private long lines;
  private List<Message> warnings = List.of();

  Text(String file, Blocks blocks) {
    this.file = file;
    this.blocks = blocks;
  }

  /** Skips lines and Excel's sep= line, and returns the delimiter: given, declared or evident. */
  Delimiter begin(long skip, @Nullable Delimiter given, boolean live) {
    while (lines < skip) {
      Refusal.unless(
          nextLine() != null,
          Message.of(
              file,
              " has only ",
              Digits.count(lines, "line"),
              ", and ",
              Setting.SKIP,
              " leaves none"),
          "");
    }
    boolean more = true;
    while (more && !isEnoughToStart(live)) {
      more = load();
    }
    String start =
        text.substring(position + (afterReturn && text.startsWith("\n", position) ? 1 : 0));
    requireText(start);
    warnings = decoder.warnings();
    String first = start.substring(0, lineEnd(start, 0)).replace("\"", "");
    if (first.regionMatches(true, 0, "sep=", 0, 4)
        && first.length() > 4
        && first.substring(5).replace(first.charAt(4), ' ').isBlank()) {
      nextLine();
      return Sniffer.withQuoting(
          given != null ? given : Delimiter.named(first.substring(4, 5)),
          start.substring(lineEnd(start, 0)).stripLeading());
    }
    return Sniffer.withQuoting(given != null ? given : Sniffer.of(file, start), start);
  }

  /** Returns the number of line ends that were handed out. */
  long lines() {
    return lines;
  }

  /** Returns whether all that was decoded has been handed out, up to a line feed. */
  boolean isAtBlockEnd() {
    return position == text.length() && text.endsWith("\n");
  }

  /** Passes over the next block, whose lines were read elsewhere. */
  void skipBlock(long linesInBlock) {
    blocks.take();
    lines += linesInBlock;
  }

  /** Returns whether a whole line has arrived. */
  boolean hasLine() {
    skipHalfOfLineEnd();
    return lineEnd(text, position) < text.length();
  }

  /** Returns some more text, which is empty only at the end. */
  String next(int most) {
    do {
      skipHalfOfLineEnd();
    } while (position == text.length() && load());
    int end = Math.min(text.length(), position + most);
    String piece = text.substring(position, end);
    position = end;

    for (int i = 0; i < piece.length(); i++) {
      char c = piece.charAt(i);
      lines += c == '\r' || (c == '\n' && !afterReturn) ? 1 : 0;
      afterReturn = c == '\r';
    }
    skipHalfOfLineEnd();
    return piece;
  }

  /** Returns the next line with its end, cut short past the limit, or null after the last. */
  @Nullable String nextLine() {
    while (!hasLine() && load()) {
      if (lineEnd(text, 0) == text.length() && text.length() > Limits.ROW_LENGTH) {
        text = text.substring(0, Limits.ROW_LENGTH + 1);
      }
    }
    return position == text.length() ? null : next(lineEnd(text, position) - position + 1);
  }

  /** Returns the lines that have arrived and not been handed out, up to a number. */
  List<String> peekLines(int most) {
    List<String> waiting = new ArrayList<>();
    int start = position;
    for (int end = lineEnd(text, start);
        end < text.length() && waiting.size() < most;
        end = lineEnd(text, start)) {
      waiting.add(text.substring(start, end) + "\n");
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
    return waiting;
  }

  /** Returns doubts about the start of the text, which is decoded here however the rest is read. */
  List<Message> warnings() {
    return warnings;
  }

  /** A piece may end between a return and its line feed. The return alone then ends the line. */
  private void skipHalfOfLineEnd() {
    if (afterReturn && position < text.length()) {
      position += text.charAt(position) == '\n' ? 1 : 0;
      afterReturn = false;
    }
  }

  private boolean load() {

    Block block = blocks.take();
    if (block == null) {
      return false;
    }
    text = text.substring(position) + decoder.decode(block.bytes(), 0, block.length());
    position = 0;

    return true;
  }

  private boolean isEnoughToStart(boolean live) {
    int length = text.length() - position;
    if (live
        && peekLines(Integer.MAX_VALUE).stream()
            .anyMatch(line -> !line.isBlank() && !line.startsWith("#"))) {
      return true;
    }
    return length > Limits.ROW_LENGTH
        || (length >= START_LENGTH && peekLines(START_LINES).size() == START_LINES);
  }

  private void requireText(String start) {
    int length = Math.min(start.length(), 1000);
    int controls = 0;
    for (int i = 0; i < length; i++) {
      char c = start.charAt(i);
      controls += (c > 0 && c < '\t') || (c > '\r' && c < 0x1A) ? 1 : 0;
    }
    Refusal.unless(
        controls <= 2 + length / 50 || start.indexOf('\0') < 0,
        file + " is not a text file or a workbook",
        Message.of(
            "Tailwise reads delimited text, .gz, .xlsx and .xls. If it is text, name its ",
            Setting.ENCODING,
            "."));
  }

  private static int lineEnd(String within, int from) {
    int end = from;
    while (end < within.length() && within.charAt(end) != '\n' && within.charAt(end) != '\r') {
      end++;
    }
    return end;
  }
}
