package dev.tailwise.cli.command.plan;

import dev.tailwise.rows.scan.NameWords;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the names of columns say of when they were measured. */
public final class Occasions {

  private static final Pattern OCCASION =
      Pattern.compile(
          "(pre|post)(test|op)?|before|after|baseline|followup|follow|vorher|nachher|avant|apr[eè]s|antes|despu[eé]s|depois|prima|dopo");

  private Occasions() {}

  /** Returns whether two names have different words such as "before" and "after". */
  public static boolean differ(String first, String second) {
    return !of(first).isEmpty() && !of(second).isEmpty() && !of(first).equals(of(second));
  }

  private static Set<String> of(String name) {
    return NameWords.of(name).stream()
        .filter(OCCASION.asMatchPredicate())
        .collect(Collectors.toSet());
  }
}
