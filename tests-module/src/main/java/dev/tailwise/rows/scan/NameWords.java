package dev.tailwise.rows.scan;

import java.util.List;
import java.util.regex.Pattern;

/** Splits a name into words, however they are joined. */
public final class NameWords {
  /** Words part at anything but a letter or a digit, before a capital, and around a number. */
  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?[\\p{L}\\p{M}&&\\P{Lu}]+|\\p{N}+");

  private NameWords() {}

  /** Returns the words in lower case, and numbers without their leading zeros. */
  public static List<String> of(String name) {
    return WORD.matcher(name)
        .results()
        .map(word -> Labels.folded(word.group()).replaceFirst("^0+(?=.)", ""))
        .toList();
  }
}
