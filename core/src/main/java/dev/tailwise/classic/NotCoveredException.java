package dev.tailwise.classic;

import java.util.Arrays;

/** Thrown when a paper's method does not cover a request. The message names what it does cover. */
public final class NotCoveredException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The request has a {@code %s} for each value. */
  NotCoveredException(ClassicMethod method, String request, Number... values) {
    super(
        "%s does not cover %s. It covers %s"
            .formatted(method.title(), request.formatted(written(values)), method.coverage()));
  }

  private static Object[] written(Number[] values) {
    return Arrays.stream(values)
        .map(
            v ->
                v.doubleValue() % 1 == 0 && Math.abs(v.doubleValue()) < 1e15
                    ? Long.toString(v.longValue())
                    : v.toString())
        .toArray();
  }
}
