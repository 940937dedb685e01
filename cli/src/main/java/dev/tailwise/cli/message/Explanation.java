package dev.tailwise.cli.message;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.option.Options;

/**
 * Why a call, or one of its tests, was refused.
 *
 * @param cause a clause without a full stop
 * @param cure sentences, or ""
 */
public record Explanation(String cause, String cure) {
  /** Words a refusal, whether the program's or the library's, for a call. */
  public static Explanation of(IllegalArgumentException refusal, Call call) {
    if (refusal instanceof DegenerateDataException data) {
      return new Explanation(
          data.description(),
          data.advice()
              .map(advice -> call.word(AdviceFlags.of(advice, call, Options.defaults().alpha())))
              .orElse(""));
    }
    return refusal instanceof Refusal known
        ? new Explanation(call.word(known.reason()), call.word(known.cure()))
        : new Explanation(String.valueOf(refusal.getMessage()), "");
  }
}
