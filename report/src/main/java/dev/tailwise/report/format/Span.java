package dev.tailwise.report.format;

import java.util.regex.Pattern;

/** A piece of a sentence for a paper. */
record Span(String text, boolean italic) {
  private static final Pattern LATIN_SYMBOL = Pattern.compile("[A-Za-z]{1,3}²?");

  static Span of(String text) {
    return new Span(text, false);
  }

  /** Symbols in Latin letters are italic. */
  static Span symbol(String text) {
    return new Span(text, LATIN_SYMBOL.matcher(text).matches());
  }
}
