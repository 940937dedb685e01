package dev.tailwise.data.table;

import dev.tailwise.text.CellText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Splits a list into names, any of which may hold a comma. */
public final class NameList {
  /** No name is looked for across more commas than this. */
  private static final int MOST_COMMAS = 20;

  private NameList() {}

  /** A name in a list, and whether it stood in double quotes. */
  public record Item(String text, boolean quoted) {}

  /**
   * Splits at commas, except within double quotes, after a backslash, or where pieces without
   * quotes together make a name that is known.
   */
  public static List<String> split(String argument, Predicate<String> isKnown) {
    return items(argument, isKnown).stream().map(Item::text).toList();
  }

  /** Returns the list that {@link #split} takes apart into these names. */
  public static String join(List<String> names) {
    return names.stream().map(name -> name.replace(",", "\\,")).collect(Collectors.joining(","));
  }

  /** Splits as {@link #split} does, and tells which names were quoted. */
  public static List<Item> items(String argument, Predicate<String> isKnown) {
    if (isKnown.test(CellText.canonical(argument))) {
      return List.of(new Item(CellText.canonical(argument), false));
    }
    List<Item> pieces = pieces(argument);
    List<Item> names = new ArrayList<>();
    for (int start = 0, end = 0; start < pieces.size(); start = end) {
      end = Math.min(pieces.size(), start + MOST_COMMAS);
      while (end > start + 1 && !makeName(pieces.subList(start, end), isKnown)) {
        end--;
      }
      names.add(new Item(joined(pieces.subList(start, end)), pieces.get(start).quoted()));
    }
    return names;
  }

  /** Splits NAME=VALUE,NAME=VALUE, in which only a name can hold a comma. */
  public static List<String> splitAssignments(String argument) {
    List<String> items = new ArrayList<>();
    String start = "";
    for (Item item : pieces(argument)) {
      String piece = item.text();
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

  private static boolean makeName(List<Item> pieces, Predicate<String> isKnown) {
    return pieces.stream().noneMatch(Item::quoted) && isKnown.test(joined(pieces));
  }

  private static String joined(List<Item> pieces) {
    return CellText.canonical(pieces.stream().map(Item::text).collect(Collectors.joining(",")));
  }

  private static List<Item> pieces(String argument) {
    List<Item> pieces = new ArrayList<>();
    boolean quoted = false;
    StringBuilder piece = new StringBuilder();
    for (int i = 0; i < argument.length(); i++) {
      char c = argument.charAt(i);
      int closing = c == '"' && piece.toString().isBlank() ? argument.indexOf('"', i + 1) : -1;
      if (closing >= 0) {
        piece.append(argument, i + 1, closing);
        i = closing;
        quoted = true;
      } else if (argument.startsWith("\\,", i)) {
        piece.append(argument.charAt(++i));
      } else if (c == ',') {
        pieces.add(new Item(piece.toString(), quoted));
        piece.setLength(0);
        quoted = false;
      } else {
        piece.append(c);
      }
    }
    pieces.add(new Item(piece.toString(), quoted));
    return pieces;
  }
}
