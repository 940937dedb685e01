package dev.tailwise.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Splits a flag's argument into names, any of which may hold a comma. */
public final class NameList {
  /** No name is looked for across more commas than this. */
  private static final int MOST_COMMAS = 20;

  private NameList() {}

  /**
   * Splits at commas, except within double quotes, after a backslash, or where the pieces together
   * make a name that is known.
   */
  public static List<String> split(String argument, Predicate<String> isKnown) {
    if (isKnown.test(Labels.canonical(argument))) {
      return List.of(Labels.canonical(argument));
    }
    List<String> pieces = pieces(argument);
    List<String> names = new ArrayList<>();
    for (int start = 0, end = 0; start < pieces.size(); start = end) {
      end = Math.min(pieces.size(), start + MOST_COMMAS);
      while (end > start + 1 && !isKnown.test(joined(pieces, start, end))) {
        end--;
      }
      names.add(joined(pieces, start, end));
    }
    return names;
  }

  /** Splits NAME=VALUE,NAME=VALUE, in which only a name can hold a comma. */
  public static List<String> splitAssignments(String argument) {
    List<String> items = new ArrayList<>();
    String start = "";
    for (String piece : pieces(argument)) {
      if (piece.contains("=")) {
        items.add(start + piece);
        start = "";
      } else {
        start += piece + ",";
      }
    }
    if (!start.isEmpty()) {
      items.add(start.substring(0, start.length() - 1));
    }
    return items;
  }

  private static String joined(List<String> pieces, int start, int end) {
    return Labels.canonical(String.join(",", pieces.subList(start, end)));
  }

  private static List<String> pieces(String argument) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    for (int i = 0; i < argument.length(); i++) {
      char c = argument.charAt(i);
      int closing = c == '"' && piece.toString().isBlank() ? argument.indexOf('"', i + 1) : -1;
      if (closing >= 0) {
        piece.append(argument, i + 1, closing);
        i = closing;
      } else if (argument.startsWith("\\,", i)) {
        piece.append(argument.charAt(++i));
      } else if (c == ',') {
        pieces.add(piece.toString());
        piece.setLength(0);
      } else {
        piece.append(c);
      }
    }
    pieces.add(piece.toString());
    return pieces;
  }
}
