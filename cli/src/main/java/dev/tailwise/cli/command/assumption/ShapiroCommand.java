package dev.tailwise.cli.command.assumption;

import dev.tailwise.cli.help.Help;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.assumption.ShapiroWilk;
import dev.tailwise.summary.GroupedData;

/** {@code tailwise shapiro}. */
@Help(
    purpose = "Tests whether 3 to 5000 values depart from a normal distribution (Shapiro–Wilk).",
    details = NormalityCommand.GROUPS,
    examples =
        """
        # One sample
        tailwise shapiro air-quality.csv --value Ozone
        # What an ANOVA of these groups assumes
        tailwise shapiro plant-growth.csv --value weight --group group
        # What a paired t-test assumes
        tailwise shapiro sleep.csv --columns drug1,drug2 --paired
        """,
    common = {"--value", "--group"})
public final class ShapiroCommand extends NormalityCommand {
  @Override
  TestResult test(GroupedData samples) {
    return ShapiroWilk.testResiduals(samples);
  }
}
