package dev.tailwise.cli.command;

import dev.tailwise.cli.input.sink.Subjects;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.message.Spelling;
import java.math.BigDecimal;
import java.util.List;

/**
 * Pairs that were matched by subject: each one's first condition less its second.
 *
 * @param label names the difference, as in "before - after"
 */
public record Differences(String label, List<BigDecimal> values) {
  /** Subtracts exactly, after refusing any number of conditions but two. */
  public static Differences of(Subjects subjects) {
    List<String> conditions = subjects.conditions();
    Refusal.unless(
        conditions.size() == 2,
        "pairs need 2 conditions, but there are "
            + conditions.size()
            + ": "
            + Spelling.list(conditions),
        conditions.size() > 2 ? "For more, use anova --subject or friedman." : "");
    return new Differences(
        String.join(" - ", conditions),
        subjects.complete().stream().map(pair -> pair.get(0).subtract(pair.get(1))).toList());
  }

  /** Refuses long data whose pairs no {@code --subject} identifies. */
  public static void requireNoGroup(SampleOptions data, String forIndependentGroups) {
    Refusal.unless(
        !data.hasGroup(),
        "it is not clear which values form a pair",
        "Add --subject COL, or name two columns with --columns A,B. For independent groups, "
            + forIndependentGroups
            + ".");
  }
}
