package dev.tailwise.message;

import dev.tailwise.cli.message.Call;
import org.jspecify.annotations.Nullable;

/** The call or the data cannot be used. The program prints the message and exits with 2. */
public final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String cure;
  private final transient @Nullable Change change;

  /** Takes the cause as a clause without a full stop, and the cure as a sentence or "". */
  public Refusal(String cause, String cure) {
    super(cause);
    this.cure = cure;
    change = null;
  }

  /** Takes the cause as a clause without a full stop, and the change that cures it. */
  public Refusal(String cause, Change change) {
    super(cause);
    cure = "";
    this.change = change;
  }

  /** Makes a refusal that names a line of a file. */
  public static Refusal at(String file, long line, String cause, String cure) {
    return new Refusal(file + ", line " + line + ": " + cause, cure);
  }

  /** Refuses unless the condition holds. */
  public static void unless(boolean condition, String cause, String cure) {
    if (!condition) {
      throw new Refusal(cause, cure);
    }
  }

  /** Refuses unless the condition holds, with the change that cures it. */
  public static void unless(boolean condition, String cause, Change change) {
    if (!condition) {
      throw new Refusal(cause, change);
    }
  }

  /** Returns the cure for a call as sentences, or "". */
  public String cure(Call call) {
    return change == null ? cure : call.advise(change);
  }
}
