package dev.tailwise.inference;

import dev.tailwise.internal.Require;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one question about the data: the effect, its direction and size, the test that the
 * verdict rests on, what was counted, and what must be said with it. Verdicts, sentences for a
 * paper and the captions of figures are all worded from findings. Immutable.
 *
 * <pre>{@code
 * Finding finding = TTest.welch().test(data).findings().get(0);
 * finding.pValue();
 * finding.sizes().get(0).interval(0.95);
 * }</pre>
 *
 * <p>The {@code with…} methods are for those who write a test of their own; see {@link
 * AbstractTestResult#describe}.
 */
public final class Finding {
  /** The values, which are changed only in a copy that nobody has seen yet. */
  private static final class Parts implements Cloneable {
    String effect;
    String claim;
    Evidence evidence;
    DoubleFunction<String> description = alpha -> "";
    DoubleFunction<Optional<String>> direction = alpha -> Optional.empty();
    List<String> variables = List.of();
    List<String> groups = List.of();
    @Nullable BigDecimal nullValue;
    List<Quantity> sizes = List.of();
    long count;
    String unit = "observation";
    List<String> caveats = List.of();

    Parts(String effect, String claim, Evidence evidence) {
      this.effect = Objects.requireNonNull(effect);
      this.claim = Objects.requireNonNull(claim);
      this.evidence = Objects.requireNonNull(evidence);
    }

    Parts copy() {
      try {
        return (Parts) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private final Parts parts;

  private Finding(Parts parts) {
    this.parts = parts;
  }

  /**
   * {@return a finding that has as yet no size, direction or caveat}
   *
   * @param effect its name among a result's findings
   * @param claim what a small p-value shows, as a clause: "the means differ"
   * @param evidence the test
   */
  public static Finding of(String effect, String claim, Evidence evidence) {
    return new Finding(new Parts(effect, claim, evidence));
  }

  /**
   * {@return the effect's name, such as "Sex:age"; for a result with a single question, the test's}
   */
  public String effect() {
    return parts.effect;
  }

  /**
   * {@return the factors and covariates of a model's effect, of which an interaction has several}
   */
  public List<String> variables() {
    return parts.variables;
  }

  /** {@return the one or two groups that are compared; a size is the first less the second} */
  public List<String> groups() {
    return parts.groups;
  }

  /**
   * {@return the value that a mean, a proportion or a difference is tested against, if there is
   * one}
   */
  public Optional<BigDecimal> nullValue() {
    return Optional.ofNullable(parts.nullValue);
  }

  /** {@return the test that the verdict rests on} */
  public Evidence evidence() {
    return parts.evidence;
  }

  /** {@return the p-value that the verdict rests on} */
  public PValue pValue() {
    return parts.evidence.pValue();
  }

  /**
   * {@return the size of the effect: first in the data's units, then standardized, where it has
   * those}
   */
  public List<Quantity> sizes() {
    return parts.sizes;
  }

  /** {@return how many independent units the finding rests on, or 0 if that is not known} */
  public long count() {
    return parts.count;
  }

  /** {@return what those units are: "observation", "pair", "subject" or another noun} */
  public String unit() {
    return parts.unit;
  }

  /** {@return phrases without which the finding would mislead, such as "with no intercept"} */
  public List<String> caveats() {
    return parts.caveats;
  }

  /** {@return what a small p-value shows, as a clause: "the means differ"} */
  public String claim() {
    return parts.claim;
  }

  /**
   * {@return what is tested, as a noun phrase without the groups: "effect of dose on len"} It may
   * be "".
   *
   * @param alpha the significance level, below which the phrase may give the direction too
   */
  public String description(double alpha) {
    return parts.description.apply(alpha);
  }

  /**
   * {@return which way the effect goes, if a two-sided test rejects and compares two things}
   *
   * @param alpha the significance level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Optional<String> direction(double alpha) {
    return rejects(alpha) ? parts.direction.apply(alpha) : Optional.empty();
  }

  /**
   * {@return whether the p-value is below a significance level}
   *
   * @param alpha the level, strictly between 0 and 1
   * @throws IllegalArgumentException if it is out of range
   */
  public boolean rejects(double alpha) {
    return pValue().isBelow(Require.level(alpha, "the significance level"));
  }

  /**
   * {@return the finding in one sentence, which never says that the null hypothesis is true}
   *
   * @param alpha the significance level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public String conclusion(double alpha) {
    return conclusion(alpha, evidence().toStringBeside(alpha) + standardizedSize());
  }

  /**
   * {@return this finding with another test}
   *
   * @param other the test
   */
  public Finding withEvidence(Evidence other) {
    return with(next -> next.evidence = Objects.requireNonNull(other));
  }

  /**
   * {@return this finding with a noun phrase for what is tested}
   *
   * @param phrase gives {@link #description} for a significance level
   */
  public Finding withDescription(DoubleFunction<String> phrase) {
    return with(next -> next.description = Objects.requireNonNull(phrase));
  }

  /**
   * {@return this finding with a direction}
   *
   * @param clause gives {@link #direction} for a level at which the test rejects
   */
  public Finding withDirection(DoubleFunction<Optional<String>> clause) {
    return with(next -> next.direction = Objects.requireNonNull(clause));
  }

  /**
   * {@return this finding as one of a model's effects}
   *
   * @param names its factors and covariates
   */
  public Finding withVariables(List<String> names) {
    return with(next -> next.variables = List.copyOf(names));
  }

  /**
   * {@return this finding as a comparison of groups}
   *
   * @param labels their one or two labels
   */
  public Finding withGroups(List<String> labels) {
    return with(next -> next.groups = List.copyOf(labels));
  }

  /**
   * {@return this finding as a test against a value}
   *
   * @param value the value under the null hypothesis
   */
  public Finding withNullValue(BigDecimal value) {
    return with(next -> next.nullValue = Objects.requireNonNull(value));
  }

  /**
   * {@return this finding with one more measure of its size}
   *
   * @param size the measure
   */
  public Finding withSize(Quantity size) {
    return with(next -> next.sizes = Stream.concat(sizes().stream(), Stream.of(size)).toList());
  }

  /**
   * {@return this finding with the units that it rests on}
   *
   * @param count how many there are
   * @param unit what they are, in the singular
   */
  public Finding withCount(long count, String unit) {
    return with(
        next -> {
          next.count = count;
          next.unit = Objects.requireNonNull(unit);
        });
  }

  /**
   * {@return this finding with one more caveat}
   *
   * @param phrase words that can follow its description, such as "on the log scale"
   */
  public Finding withCaveat(String phrase) {
    return with(
        next -> next.caveats = Stream.concat(caveats().stream(), Stream.of(phrase)).toList());
  }

  /** {@return the effect, its caveats and its evidence} */
  @Override
  public String toString() {
    return effect() + inBrackets(caveats()) + ": " + quoted();
  }

  /** Returns the evidence, and the size that can be read without knowing the data's units. */
  String quoted() {
    return evidence() + standardizedSize();
  }

  String conclusion(double alpha, String evidence) {
    boolean rejects = rejects(alpha);
    String level = Digits.percent(alpha) + " level";
    if (!rejects) {
      return "At the "
          + level
          + ", the data do not show that "
          + claim()
          + inBrackets(caveats())
          + ": "
          + evidence
          + ".";
    }
    Optional<String> direction = direction(alpha);
    String shown = direction.orElse(claim());
    return Character.toUpperCase(shown.charAt(0))
        + shown.substring(1)
        + " at the "
        + level
        + inBrackets(
            Stream.concat(direction.map(any -> "two-sided").stream(), caveats().stream()).toList())
        + ": "
        + evidence
        + ".";
  }

  private String standardizedSize() {
    String last = "";
    for (Quantity size : sizes()) {
      boolean unitless =
          size.kind() == Quantity.Kind.STANDARDIZED || size.kind() == Quantity.Kind.BOUNDED;
      // A correlation is its own test's statistic.
      if (unitless && !evidence().statistics().contains(size)) {
        last = ", " + size;
      }
    }
    return last;
  }

  private static String inBrackets(List<String> phrases) {
    return phrases.isEmpty() ? "" : " (" + String.join("; ", phrases) + ")";
  }

  private Finding with(Consumer<Parts> change) {
    Parts next = parts.copy();
    change.accept(next);
    return new Finding(next);
  }
}
