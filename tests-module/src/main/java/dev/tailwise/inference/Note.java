package dev.tailwise.inference;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that the reader of a result should know, perhaps with advice. Immutable. */
public final class Note {
  private final boolean warning;
  private final String text;
  private final @Nullable Advice advice;
  private final List<String> arguments;

  private Note(boolean warning, String text, @Nullable Advice advice, List<String> arguments) {
    this.arguments = List.copyOf(arguments);
    this.warning = warning;
    this.text = Objects.requireNonNull(text);
    this.advice = advice;
  }

  /**
   * {@return a note that explains a result, or reports a check of its assumptions}
   *
   * @param text whole sentences
   */
  public static Note of(String text) {
    return new Note(false, text, null, List.of());
  }

  /**
   * {@return a reason to doubt a result}
   *
   * @param text whole sentences
   */
  public static Note warning(String text) {
    return new Note(true, text, null, List.of());
  }

  /**
   * {@return this note with what to do about it}
   *
   * @param advice the advice, or null for none
   */
  @SuppressWarnings("exports") // Callers need no JSpecify.
  public Note withAdvice(@Nullable Advice advice) {
    return new Note(warning, text, advice, List.of());
  }

  /**
   * {@return this note with advice that concerns particular columns or values}
   *
   * @param advice the advice
   * @param arguments what its constant says that it takes
   */
  public Note withAdvice(Advice advice, List<String> arguments) {
    return new Note(warning, text, Objects.requireNonNull(advice), arguments);
  }

  /** {@return whether this is a reason to doubt the result} */
  public boolean isWarning() {
    return warning;
  }

  /** {@return the note's sentences, without its advice} */
  public String text() {
    return text;
  }

  /** {@return what to do about it} */
  public Optional<Advice> advice() {
    return Optional.ofNullable(advice);
  }

  /** {@return the columns or values that the advice concerns, if it takes any} */
  public List<String> adviceArguments() {
    return arguments;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Note that
        && warning == that.warning
        && text.equals(that.text)
        && advice == that.advice
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return Objects.hash(warning, text, advice, arguments);
  }

  /**
   * {@return the text, and then any advice in a program's own terms}
   *
   * @param step the clause that follows the advice's purpose, or "" to leave the advice out
   */
  public String toString(String step) {
    return advice == null || step.isEmpty()
        ? text
        : (text + " " + advice.purpose() + ", " + step + ".").strip();
  }

  /** {@return the text, and then any advice in terms of this library} */
  @Override
  public String toString() {
    return toString(
        advice
            + (advice == Advice.FORMULA && arguments.size() == 1
                ? "(\"" + arguments.get(0) + "\")"
                : ""));
  }
}
