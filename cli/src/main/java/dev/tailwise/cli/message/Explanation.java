package dev.tailwise.cli.message;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Note;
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
      Note cure = data.cure();
      String step =
          cure.advice()
              .map(
                  advice ->
                      AdviceFlags.step(
                          advice, cure.adviceArguments(), call, Options.defaults().alpha()))
              .orElse("");
      return new Explanation(data.description(), cure.toString(step));
    }
    return refusal instanceof Refusal known
        ? new Explanation(call.word(known.reason()), call.word(known.cure()))
        : new Explanation(String.valueOf(refusal.getMessage()), "");
  }
}
