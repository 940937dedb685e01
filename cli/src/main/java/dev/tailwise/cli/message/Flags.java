package dev.tailwise.cli.message;

import dev.tailwise.message.Key;
import dev.tailwise.message.Setting;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The flag of each setting, and how flags are typed in a shell. */
public final class Flags {
  private static final Pattern SHELL_WORD = Pattern.compile("[\\p{L}\\p{N}._/+:%,=-]+");

  private Flags() {}

  /** Returns the flag of one of the library's settings, or of one of the command line's own. */
  public static String of(Key key) {
    if (key instanceof Key.Own own) {
      return own.name();
    }
    return switch ((Setting) key) {
      case MISSING -> "--na";
      case DELIMITER -> "--delimiter";
      case DECIMAL_MARK -> "--decimal";
      case ENCODING -> "--encoding";
      case SKIP -> "--skip";
      case HEADER -> "--header";
      case NO_HEADER -> "--no-header";
      case SHEET -> "--sheet";
      case WHERE -> "--where";
      case LEVELS -> "--levels";
      case DROP -> "--drop";
      case TRANSFORM -> "--transform";
      case VALUE -> "--value";
      case GROUP -> "--group";
      case COLUMNS -> "--columns";
      case MODEL -> "--model";
      case SUMMARY -> "--summary";
      case COUNT -> "--count";
      case SUBJECT -> "--subject";
      case WITHIN -> "--within";
      case ADDITIVE -> "--additive";
      case WELCH -> "--welch";
      case CORRECTION -> "--correction";
      case AVERAGE -> "--average";
    };
  }

  /** Writes a flag with its value as it would be typed in a shell. */
  public static String typed(String flag, @Nullable String value) {
    return value == null ? flag : flag + (value.startsWith("-") ? "=" : " ") + forShell(value);
  }

  static String forShell(String word) {
    return SHELL_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
