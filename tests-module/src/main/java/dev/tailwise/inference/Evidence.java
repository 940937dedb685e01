package dev.tailwise.inference;

import dev.tailwise.internal.Require;
import dev.tailwise.text.Digits;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The test that a {@link Finding} rests on. Where a result shows several p-values for one question,
 * such as those with and without a correction for sphericity, this has the one that decides.
 * Immutable.
 */
public final class Evidence {
  /** How a p-value was found. */
  public enum Method {
    /** From the distribution that the test assumes for its statistic. */
    DISTRIBUTION,
    /** From a large-sample approximation, where it could have been counted. */
    APPROXIMATE,
    /** By counting every arrangement of the data. */
    EXACT,
    /** From random arrangements of the data. */
    SIMULATED
  }

  private final String test;
  private final List<Quantity> statistics;
  private final PValue pValue;
  private final Method method;
  private final @Nullable Simulation simulation;
  private final Alternative alternative;
  private final List<String> corrections;

  private Evidence(
      String test,
      List<Quantity> statistics,
      PValue pValue,
      Method method,
      @Nullable Simulation simulation,
      Alternative alternative,
      List<String> corrections) {
    this.test = Objects.requireNonNull(test);
    this.statistics = statistics;
    this.pValue = Objects.requireNonNull(pValue);
    this.method = Objects.requireNonNull(method);
    this.simulation = simulation;
    this.alternative = Objects.requireNonNull(alternative);
    this.corrections = corrections;
  }

  /**
   * {@return a two-sided test whose p-value comes from its statistic's distribution}
   *
   * @param test the test's name
   * @param pValue its p-value
   * @param statistics what the p-value was found from; there may be none
   */
  public static Evidence of(String test, PValue pValue, Quantity... statistics) {
    return new Evidence(
        test,
        List.of(statistics),
        pValue,
        Method.DISTRIBUTION,
        null,
        Alternative.TWO_SIDED,
        List.of());
  }

  /**
   * {@return this test with a p-value that was found in another way}
   *
   * @param how the method; for a simulation, use {@link #withSimulation}
   */
  public Evidence withMethod(Method how) {
    Require.that(how != Method.SIMULATED, "a simulated p-value needs its simulation");
    return new Evidence(test, statistics, pValue, how, null, alternative, corrections);
  }

  /**
   * {@return this test with a simulated p-value}
   *
   * @param run the simulation that gave it
   */
  public Evidence withSimulation(Simulation run) {
    return new Evidence(
        test,
        statistics,
        pValue,
        Method.SIMULATED,
        Objects.requireNonNull(run),
        alternative,
        corrections);
  }

  /**
   * {@return this test against another alternative}
   *
   * @param side the alternative that the p-value is for
   */
  public Evidence withAlternative(Alternative side) {
    return new Evidence(test, statistics, pValue, method, simulation, side, corrections);
  }

  /**
   * {@return this test with a corrected or adjusted p-value}
   *
   * @param correction an adjective for it, such as "Holm-adjusted"
   * @param corrected the p-value
   */
  public Evidence withCorrection(String correction, PValue corrected) {
    return new Evidence(
        test,
        statistics,
        corrected,
        method,
        simulation,
        alternative,
        Stream.concat(corrections.stream(), Stream.of(correction)).toList());
  }

  /** {@return the test's name} */
  public String test() {
    return test;
  }

  /** {@return the statistics, with the degrees of freedom that gave the p-value} */
  public List<Quantity> statistics() {
    return statistics;
  }

  /** {@return the p-value} */
  public PValue pValue() {
    return pValue;
  }

  /** {@return how the p-value was found} */
  public Method method() {
    return method;
  }

  /** {@return the simulation that gave the p-value, if one did} */
  public Optional<Simulation> simulation() {
    return Optional.ofNullable(simulation);
  }

  /** {@return the alternative} */
  public Alternative alternative() {
    return alternative;
  }

  /** {@return what was done to the p-value, as adjectives: "Greenhouse–Geisser-corrected"} */
  public List<String> corrections() {
    return corrections;
  }

  /**
   * {@return the same as {@link #toString}, with enough digits to show on which side of a level the
   * p-value lies}
   *
   * @param alpha the significance level
   */
  public String toStringBeside(double alpha) {
    return quoted(pValue.toStringBeside(alpha));
  }

  /**
   * {@return the statistics and the p-value as a reader would quote them: "t(18) = 1.86, p =
   * 0.0792"}
   */
  @Override
  public String toString() {
    return quoted(pValue.toString());
  }

  private String quoted(String p) {
    StringJoiner terms = new StringJoiner(", ");
    statistics.forEach(statistic -> terms.add(statistic.toString()));
    StringJoiner words = new StringJoiner(" ");
    corrections.forEach(words::add);
    if (alternative != Alternative.TWO_SIDED) {
      words.add("one-sided");
    }
    words.add(
        switch (method) {
          case DISTRIBUTION -> "p = " + p;
          case APPROXIMATE -> "approximate p = " + p;
          case EXACT -> "exact p = " + p;
          case SIMULATED -> "simulated p = " + p + precision(Objects.requireNonNull(simulation));
        });
    return terms.add(words.toString()).toString();
  }

  private String precision(Simulation run) {
    String draws = Digits.count(run.draws(), "draw");
    if (!corrections.isEmpty()) {
      return " (" + draws + ")";
    }
    return " (standard error "
        + Digits.significant(run.standardError(pValue), 2)
        + (pValue.value() * (run.draws() + 1.0) < 1.5
            ? "; none of " + draws + " was as extreme, so p may be far smaller)"
            : ", " + draws + ")");
  }
}
