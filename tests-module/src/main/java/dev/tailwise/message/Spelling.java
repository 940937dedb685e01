package dev.tailwise.message;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Finds the name that a mistyped one probably meant. */
public final class Spelling {

  private Spelling() {}

  /** Returns a sentence that offers the nearest name, or else lists the names. */
  public static String suggest(String typed, Collection<String> names) {
    return nearest(typed, names)
        .map(name -> "Did you mean " + Names.quote(name) + "?")
        .orElseGet(() -> "Choose from " + Names.list(names) + ".");
  }

  /** Returns the nearest name, if one is near. */
  public static Optional<String> nearest(String typed, Collection<String> names) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    ToIntFunction<String> edits = name -> distance(wanted, name.toLowerCase(Locale.ROOT));
    return names.stream()
        .min(Comparator.comparingInt(edits))
        .filter(name -> edits.applyAsInt(name) <= Math.max(name.length(), typed.length()) / 2)
        .or(
            () ->
                names.stream()
                    .filter(name -> wanted.length() > 3 && name.startsWith(wanted))
                    .findFirst());
  }

  /** Counts insertions, deletions, changes and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] current = new int[b.length() + 1];
      current[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        current[j] = Math.min(change, Math.min(previous[j], current[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          current[j] = Math.min(current[j], older[j - 2] + 1);
        }
      }
      older = previous;
      previous = current;
    }
    return previous[b.length()];
  }
}
