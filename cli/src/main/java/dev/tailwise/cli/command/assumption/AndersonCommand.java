package dev.tailwise.cli.command.assumption;

import dev.tailwise.cli.command.option.SimulationOptions;
import dev.tailwise.cli.help.Help;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.assumption.AndersonDarling;
import dev.tailwise.summary.GroupedData;
import picocli.CommandLine.Mixin;

/** {@code tailwise anderson}. */
@Help(
    purpose =
        "Tests whether any number of values depart from a normal distribution (Anderson–Darling).",
    details = NormalityCommand.GROUPS,
    examples =
        """
        # One sample
        tailwise anderson air-quality.csv --value Ozone
        # What an ANOVA of these groups assumes
        tailwise anderson plant-growth.csv --value weight --group group
        """,
    common = {"--value", "--group"})
public final class AndersonCommand extends NormalityCommand {
  @Mixin private final SimulationOptions simulation = new SimulationOptions();

  @Override
  TestResult test(GroupedData samples) {
    return simulation
        .applyTo(AndersonDarling.normal(), AndersonDarling::withSimulation)
        .test(samples);
  }
}
