package dev.tailwise.message;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Puts users' names into sentences. */
public final class Names {
  /** Stands for a measurement that has no name. */
  public static final String VALUE = "Value";

  /** Stands for a factor between subjects that has no name. */
  public static final String GROUPS = "Groups";

  /** Stands for a factor within subjects that has no name. */
  public static final String CONDITIONS = "Conditions";

  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_LISTED = 20;

  private Names() {}

  /** Returns whether a name only stands in for one that the data do not give. */
  public static boolean isStandIn(String name) {
    return name.equals(VALUE) || name.equals(GROUPS) || name.equals(CONDITIONS);
  }

  /**
   * Returns the known name that is this one in some letter case, the same case first; or else this
   * one.
   */
  public static String among(String name, Collection<String> known) {
    return known.contains(name)
        ? name
        : known.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
  }

  /** Puts a user's text in quotation marks, shortened if it is long. */
  public static String quote(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
    String shown = fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
    return "\"" + shown + "\"";
  }

  /** Returns the names, quoted, or the first of them if there are many. */
  public static String list(Collection<String> names) {
    String first =
        names.stream().limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "));
    int rest = names.size() - MOST_LISTED;
    return rest > 0 ? first + " and " + rest + " more" : first;
  }

  /** Returns a constant's name as data formats and flags write it: two-sided for TWO_SIDED. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
