package dev.tailwise.inference.internal;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.internal.Require;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks that data are not degenerate; {@link Require} checks arguments. */
public final class Degenerate {
  private Degenerate() {}

  /** Throws {@link DegenerateDataException} unless the condition holds. */
  public static void unless(boolean condition, Reason reason, String description) {
    unless(condition, reason, description, null);
  }

  /** Throws {@link DegenerateDataException}, with any advice, unless the condition holds. */
  public static void unless(
      boolean condition, Reason reason, String description, @Nullable Advice advice) {
    if (!condition) {
      throw new DegenerateDataException(reason, description, advice);
    }
  }

  /** {@return the result of a computation, unless the data are degenerate for it} */
  public static <R> Optional<R> ifDefined(Supplier<R> computation) {
    try {
      return Optional.of(computation.get());
    } catch (DegenerateDataException undefined) {
      return Optional.empty();
    }
  }
}
