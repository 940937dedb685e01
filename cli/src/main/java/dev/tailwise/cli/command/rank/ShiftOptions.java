package dev.tailwise.cli.command.rank;

import dev.tailwise.cli.command.option.AlternativeOption;
import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.option.NullValueOption;
import dev.tailwise.cli.command.option.PValueOptions;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.rank.ShiftResult;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.option.Options;
import java.math.BigDecimal;
import picocli.CommandLine.Mixin;

/** The flags that the Mann–Whitney and Wilcoxon tests share. */
final class ShiftOptions {
  @Mixin private final NullValueOption mu = new NullValueOption();
  @Mixin private final AlternativeOption alternative = new AlternativeOption();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Mixin private final PValueOptions method = new PValueOptions();

  BigDecimal nullValue() {
    return mu.value();
  }

  /** Returns the report of a test of a difference or else a centre. */
  Document report(ShiftResult result, Options options, boolean difference) {
    Document report = Builders.of(result, options);
    mu.scaleWarning(options.transform(), difference).ifPresent(report::inputWarning);
    return report;
  }

  Alternative alternative() {
    return alternative.value();
  }

  PValueOptions method() {
    return method;
  }

  ConfidenceOption confidence() {
    return confidence;
  }
}
