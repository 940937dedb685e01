package dev.tailwise.data.table;

import dev.tailwise.data.text.Delimiter;
import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of how a file is written. What is null is found from the file.
 *
 * @param missing the texts that mean a missing cell, beyond the usual ones
 * @param decimalMark a point or a comma, or 0 if it is to be found
 * @param skip the number of lines to pass over
 * @param header whether the first line is a header
 */
public record Dialect(
    List<String> missing,
    @Nullable Delimiter delimiter,
    char decimalMark,
    @Nullable Charset encoding,
    long skip,
    @Nullable Boolean header,
    @Nullable String sheet) {
  /** Leaves everything to be found. */
  public static final Dialect EVIDENT = new Dialect(List.of(), null, (char) 0, null, 0, null, null);

  public Dialect withMissing(List<String> tokens) {
    List<String> all = Stream.concat(missing.stream(), tokens.stream()).toList();
    return new Dialect(all, delimiter, decimalMark, encoding, skip, header, sheet);
  }

  public Dialect withDelimiter(String name) {
    return new Dialect(missing, Delimiter.named(name), decimalMark, encoding, skip, header, sheet);
  }

  public Dialect withDecimalMark(String name) {
    char mark =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "" -> 0;
          case ".", "point", "dot", "period" -> '.';
          case ",", "comma" -> ',';
          default ->
              throw new Refusal(Message.of(Setting.DECIMAL_MARK, " must be point or comma"), "");
        };
    return new Dialect(missing, delimiter, mark, encoding, skip, header, sheet);
  }

  public Dialect withEncoding(Charset charset) {
    return new Dialect(missing, delimiter, decimalMark, charset, skip, header, sheet);
  }

  public Dialect withSkip(long lines) {
    Refusal.unless(lines >= 0, Message.of(Setting.SKIP, " cannot be negative"), "");
    return new Dialect(missing, delimiter, decimalMark, encoding, lines, header, sheet);
  }

  public Dialect withHeader(boolean present) {
    return new Dialect(missing, delimiter, decimalMark, encoding, skip, present, sheet);
  }

  public Dialect withSheet(String name) {
    return new Dialect(missing, delimiter, decimalMark, encoding, skip, header, name);
  }
}
