package dev.tailwise.cli.command.plan;

import dev.tailwise.rows.scan.Labels;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the names of columns say of when they were measured. */
public final class Occasions {
  /** Words part at anything but a letter or a digit, before a capital, and around a number. */
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile(
          "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

  private static final Pattern OCCASION =
      Pattern.compile(
          "(pre|post)(test|op)?|before|after|baseline|followup|follow|vorher|nachher|avant|apr[eè]s|antes|despu[eé]s|depois|prima|dopo");

  private Occasions() {}

  /** Returns the words of a name, however they are joined, in lower case. */
  public static Set<String> words(String name) {
    return BETWEEN_WORDS
        .splitAsStream(name)
        .filter(word -> !word.isEmpty())
        .map(Labels::folded)
        .collect(Collectors.toSet());
  }

  /** Returns whether two names have different words such as "before" and "after". */
  public static boolean differ(String first, String second) {
    return !of(first).isEmpty() && !of(second).isEmpty() && !of(first).equals(of(second));
  }

  private static Set<String> of(String name) {
    return words(name).stream().filter(OCCASION.asMatchPredicate()).collect(Collectors.toSet());
  }
}
