package dev.tailwise.cli.command.anova;

import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.option.CountOption;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Help;
import dev.tailwise.data.table.Header;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Gathered;
import java.util.List;
import picocli.CommandLine.Mixin;

/** {@code tailwise regress}: a linear model, led by its coefficients. */
@Help(
    purpose = "Fits a linear regression, and tests its coefficients.",
    examples =
        """
        # Two predictors, with a figure of the fit
        tailwise regress air-quality.csv --model 'Ozone ~ Temp + Wind' --plot fit.svg
        # A factor and a curve
        tailwise regress tooth-growth.csv --model 'len ~ supp + powers(dose, 2)'
        """,
    common = "--model")
public final class RegressCommand extends TestCommand {
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final CountOption count = new CountOption();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    Refusal.unless(
        model.hasFormula(),
        "a regression needs its model",
        header.listedAfter("Give it as in --model 'y ~ x + z'. "));
    return Plan.of(
        Gathered.of(
            model.design(header, taken, count.column(header)), header, header.columnsExcept(taken)),
        rows -> Builders.of(rows.regress(), options().withConfidence(confidence.level())));
  }
}
