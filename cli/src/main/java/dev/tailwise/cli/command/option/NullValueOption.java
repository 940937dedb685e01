package dev.tailwise.cli.command.option;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.summary.Transform;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag for the centre or difference under the null hypothesis. */
@Under(Heading.ANALYSIS)
public final class NullValueOption {
  @Option(
      names = "--mu",
      paramLabel = "NUMBER",
      description = "The centre, or the difference, under the null hypothesis (default 0).")
  private @Nullable BigDecimal value;

  public boolean isGiven() {
    return value != null;
  }

  public BigDecimal value() {
    return value == null ? BigDecimal.ZERO : value;
  }

  /**
   * Returns what the value, as a difference or else a centre, stands for if the data are on another
   * scale.
   */
  public Optional<String> scaleWarning(Optional<Transform> scale, boolean difference) {
    return ScaleWarning.of(
        scale, isGiven() ? "--mu" : "The default of --mu", List.of(value()), difference);
  }
}
