package dev.tailwise.cli.command.option;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag for the centre or difference under the null hypothesis. */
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
}
