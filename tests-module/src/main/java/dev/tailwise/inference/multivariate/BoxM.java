package dev.tailwise.inference.multivariate;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.summary.VectorSummary;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Box's (1949) test of whether groups share one covariance matrix: M = Σ (nᵢ − 1)·log(|S|/|Sᵢ|),
 * where S is the pooled covariance. It also rejects for data that are not normal.
 *
 * <p>For p variables and N observations in k groups, M·(1 − c) is referred to chi-square on p(p +
 * 1)(k − 1)/2 degrees of freedom, with c = (Σ1/(nᵢ − 1) − 1/(N − k))·(2p² + 3p − 1) / (6(p + 1)(k −
 * 1)).
 */
public final class BoxM {
  private BoxM() {}

  /**
   * Tests groups with a row for each observation, which are labelled 1, 2 and so on.
   *
   * @param groups the rows of each group
   * @return the result
   * @throws DegenerateDataException if a group has no rows, or as {@link #test(Map)} does
   * @throws IllegalArgumentException if the rows differ in length, or a value is not finite
   */
  public static BoxMResult test(double[][]... groups) {
    return test(Groups.ofRows(groups));
  }

  /**
   * Tests labelled groups.
   *
   * @param groups the summaries, by label
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, a group has no more rows than
   *     variables, or a variable is constant or linearly dependent within a group
   * @throws IllegalArgumentException if the groups have different variables
   */
  public static BoxMResult test(Map<String, VectorSummary> groups) {
    Groups.requireSeveral(groups.keySet());
    Covariance pooled = Covariance.pooled(groups.values(), " within the groups");
    double m = 0;
    double reciprocals = 0;
    double withinDf = 0;
    for (Map.Entry<String, VectorSummary> group : groups.entrySet()) {
      Covariance own =
          Covariance.pooled(List.of(group.getValue()), " in the group \"" + group.getKey() + "\"");
      double df = (double) (group.getValue().count() - 1);
      m += df * pooled.logDeterminantRatio(own);
      reciprocals += 1 / df;
      withinDf += df;
    }
    double p = pooled.dimension();
    double betweenDf = groups.size() - 1;
    double correction =
        (reciprocals - 1 / withinDf) * (2 * p * p + 3 * p - 1) / (6 * (p + 1) * betweenDf);
    return new BoxMResult(
        Math.max(0, m), Math.max(0, m) * (1 - correction), p * (p + 1) * betweenDf / 2);
  }

  /** Returns the test, unless there is one group or a group's covariance is singular. */
  static Optional<BoxMResult> ifDefined(Map<String, VectorSummary> groups) {
    return Degenerate.ifDefined(() -> test(groups));
  }
}
