package dev.tailwise.distribution;

import dev.tailwise.special.Tail;
import java.util.Arrays;
import java.util.List;

/**
 * The distribution of Dunnett's two-sided statistic, the largest |Tᵢ| where Tᵢ compares the mean of
 * treatment i with that of one control, using a pooled variance (Dunnett 1955). The groups may
 * differ in size. The mean is finite for more than 1 degree of freedom, and the variance for more
 * than 2.
 *
 * <p>The first calls on an instance fill a small table, so keep one instance for all the
 * comparisons of an experiment. No result depends on earlier calls.
 *
 * @see OneSidedDunnett
 */
public final class Dunnett extends Studentized {
  private static final RecentTables<List<Arm>, ContrastTable> TABLES =
      new RecentTables<>(arms -> new ContrastTable(new ManyToOne(arms)));

  /** The relative step of a difference quotient. */
  private static final double STEP = 0x1p-20;

  private final long controlSize;
  private final long[] treatmentSizes;

  private Dunnett(long controlSize, long[] treatmentSizes, double degreesOfFreedom) {
    super(TABLES.of(Arm.of(controlSize, treatmentSizes)), ScaleEstimate.of(degreesOfFreedom));
    this.controlSize = controlSize;
    this.treatmentSizes = treatmentSizes;
  }

  /**
   * Returns the distribution of Dunnett's two-sided statistic.
   *
   * @param controlSize the number of observations of the control, at least 1
   * @param treatmentSizes the number for each of one or more treatments, each at least 1
   * @param degreesOfFreedom any real number from 1e-100 to 1e300, or infinity for a known variance
   * @throws IllegalArgumentException if a parameter is outside its range
   */
  public static Dunnett of(long controlSize, long[] treatmentSizes, double degreesOfFreedom) {
    return new Dunnett(controlSize, treatmentSizes.clone(), degreesOfFreedom);
  }

  /** {@return the number of observations of the control} */
  public long controlSize() {
    return controlSize;
  }

  /** {@return a copy of the number of observations of each treatment} */
  public long[] treatmentSizes() {
    return treatmentSizes.clone();
  }

  /** For a critical value, a difference of tails spares the filling of the density's table. */
  @Override
  double slopeForSolver(Tail tail, double p, double x) {
    return tail.isUpper() && p < 0.5 && p > 1e-20 && degreesOfFreedom() >= 1
        ? (sf(x * (1 - STEP)) - sf(x * (1 + STEP))) / (2 * STEP)
        : logScaleDensity(x);
  }

  @Override
  public String toString() {
    return "Dunnett("
        + controlSize
        + ", "
        + Arrays.toString(treatmentSizes)
        + ", "
        + degreesOfFreedom()
        + ")";
  }
}
