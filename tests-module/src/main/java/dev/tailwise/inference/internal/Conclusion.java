package dev.tailwise.inference.internal;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.PValue;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The usual sentences of a result, for one that cannot extend {@link AbstractTestResult}. */
public final class Conclusion extends AbstractTestResult {
  private final Function<Alternative, String> claim;
  private final Alternative alternative;
  private final String evidence;

  private Conclusion(
      String name,
      double estimate,
      PValue pValue,
      Alternative alternative,
      Function<Alternative, String> claim,
      String evidence) {
    super(name, "", estimate, new double[0], pValue, List.of());
    this.claim = claim;
    this.alternative = alternative;
    this.evidence = evidence;
  }

  /**
   * Takes the test's name, and an estimate whose sign gives the direction.
   *
   * @param claim states an alternative hypothesis as a clause
   */
  public static Conclusion of(
      String name,
      double estimate,
      PValue pValue,
      Alternative alternative,
      Function<Alternative, String> claim,
      String evidence) {
    return new Conclusion(name, estimate, pValue, alternative, claim, evidence);
  }

  @Override
  protected String finding() {
    return claim.apply(alternative);
  }

  @Override
  protected Optional<String> direction() {
    return alternative == Alternative.TWO_SIDED
        ? Optional.of(claim.apply(Claims.side(statistic())))
        : Optional.empty();
  }

  @Override
  protected String evidence() {
    return evidence;
  }
}
