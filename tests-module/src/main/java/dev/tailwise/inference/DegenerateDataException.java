package dev.tailwise.inference;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The call is well formed, but these data leave the result undefined or out of reach: a group is
 * constant, say, or a variable is a linear combination of the others. The same call may succeed on
 * other data.
 *
 * <p>Catch this to skip such data. Any other {@link IllegalArgumentException} from Tailwise means a
 * mistake in the call, such as a NaN or arrays of unequal length.
 */
public final class DegenerateDataException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** What is wrong with the data. */
  public enum Reason {
    /** A sample, a group or the residual has too few observations. */
    TOO_FEW_OBSERVATIONS,
    /** The number of groups, conditions or categories does not suit the test. */
    WRONG_NUMBER_OF_GROUPS,
    /** The values that the statistic is divided by do not vary. */
    NO_VARIATION,
    /** A variable or a factor is a linear combination of the others. */
    LINEAR_DEPENDENCE,
    /** A combination of levels that the analysis needs has no observations. */
    EMPTY_CELL,
    /** The design is unbalanced, and the method needs balance. */
    UNBALANCED,
    /** A value or a category is one that the hypothesis does not allow for. */
    UNEXPECTED_VALUE,
    /** The statistic is beyond the range of a double. */
    OVERFLOW,
    /** The data are beyond a stated limit of the method. */
    TOO_LARGE
  }

  /** What is wrong with the data. */
  private final Reason reason;

  /** The same in words. */
  private final String description;

  /** What would work on these data, if anything is known to. */
  private final @Nullable Advice advice;

  /** The same with its reason, where the description does not give that. */
  private final transient @Nullable Note cure;

  /**
   * Makes the exception.
   *
   * @param reason what is wrong
   * @param description the same as a clause, without a capital or a full stop
   * @param advice what would work on these data, or null
   */
  @SuppressWarnings("exports") // Callers need no JSpecify.
  public DegenerateDataException(Reason reason, String description, @Nullable Advice advice) {
    super(advice == null ? description : description + "; " + advice);
    this.reason = reason;
    this.description = description;
    this.advice = advice;
    cure = null;
  }

  private DegenerateDataException(Reason reason, String description, Note cure) {
    super(description + ". " + cure);
    this.reason = reason;
    this.description = description;
    this.advice = cure.advice().orElse(null);
    this.cure = cure;
  }

  /**
   * {@return this exception with a likely cause, and perhaps advice on it}
   *
   * @param note sentences that follow the description
   */
  public DegenerateDataException withCure(Note note) {
    return new DegenerateDataException(reason, description, note);
  }

  /** {@return what follows the description: a likely cause, advice, both or neither} */
  public Note cure() {
    return cure == null ? Note.of("").withAdvice(advice) : cure;
  }

  /** {@return what is wrong with the data} */
  public Reason reason() {
    return reason;
  }

  /** {@return the message without its advice} */
  public String description() {
    return description;
  }

  /** {@return what would work on these data, if anything is known to} */
  public Optional<Advice> advice() {
    return Optional.ofNullable(advice);
  }
}
