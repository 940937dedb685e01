package dev.tailwise.cli.command.assumption;

import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.assumption.ShapiroWilk;
import dev.tailwise.summary.GroupedData;
import picocli.CommandLine.Command;

/** {@code tailwise shapiro}. */
@Command(
    description = {
      "Tests whether from 3 to 5000 values depart from a normal distribution.",
      NormalityCommand.GROUPS
    },
    footer = {
      "  tailwise shapiro air-quality.csv --value Ozone",
      "  tailwise shapiro plant-growth.csv --value weight --group group",
      "  tailwise shapiro sleep.csv --columns drug1,drug2 --paired"
    })
public final class ShapiroCommand extends NormalityCommand {
  @Override
  TestResult test(GroupedData samples) {
    return ShapiroWilk.testResiduals(samples);
  }
}
