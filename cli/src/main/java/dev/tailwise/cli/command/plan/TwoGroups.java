package dev.tailwise.cli.command.plan;

import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import java.util.Collection;

/** The check that a two-sample test was given two groups. */
public final class TwoGroups {
  private TwoGroups() {}

  /** Refuses any other number, and names the command that compares more. */
  public static void require(Collection<String> labels, String commandForMore) {
    Refusal.unless(
        labels.size() == 2,
        "this test compares 2 groups, but there "
            + (labels.size() == 1 ? "is 1" : "are " + labels.size())
            + ": "
            + Names.list(labels),
        labels.size() > 2
            ? "For more than two, use tailwise "
                + commandForMore
                + ". To compare two of them, add --levels A,B."
            : "");
  }
}
