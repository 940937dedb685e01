package dev.tailwise.distribution;

/**
 * The studentized range, Tukey's q: the range of k independent standard normals over an independent
 * estimate of their standard deviation. The mean is finite for more than 1 degree of freedom, and
 * the variance for more than 2.
 *
 * <p>The first calls for a number of groups fill a small table, which later calls share whatever
 * their degrees of freedom. No result depends on earlier calls.
 */
public final class StudentizedRange extends Studentized {

  private static final RecentTables<Integer, ContrastTable> TABLES =
      new RecentTables<>(groups -> new ContrastTable(new NormalRange(groups)));

  private final int groups;

  private StudentizedRange(int groups, ScaleEstimate scale) {
    super(TABLES.of(groups), scale);
    this.groups = groups;
  }

  /**
   * Returns the distribution of the studentized range.
   *
   * @param groups the number of means, at least 2
   * @param degreesOfFreedom any real number from 1e-100 to 1e300, or infinity for a known variance
   * @throws IllegalArgumentException if a parameter is outside its range
   */
  public static StudentizedRange of(int groups, double degreesOfFreedom) {
    if (groups < 2) {
      throw new IllegalArgumentException(
          "the number of groups must be at least 2, but is " + groups);
    }
    return new StudentizedRange(groups, ScaleEstimate.of(degreesOfFreedom));
  }

  /** {@return the number of means} */
  public int groups() {
    return groups;
  }

  @Override
  public String toString() {
    return "StudentizedRange(" + groups + ", " + degreesOfFreedom() + ")";
  }
}
