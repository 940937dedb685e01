package dev.tailwise.benchmarks;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.FisherF;
import dev.tailwise.distribution.Normal;
import dev.tailwise.distribution.StudentT;
import dev.tailwise.distribution.StudentizedRange;
import net.sourceforge.jdistlib.ChiSquare;
import net.sourceforge.jdistlib.F;
import net.sourceforge.jdistlib.T;
import net.sourceforge.jdistlib.Tukey;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** Each library's way to an upper tail and its quantile. A distribution is created in each call. */
public enum Library {
  TAILWISE {
    @Override
    Call sf(Family family) {
      return switch (family) {
        case NORMAL -> (a, b, x) -> Normal.standard().sf(x);
        case CHI_SQUARED -> (a, b, x) -> ChiSquared.of(a).sf(x);
        case T -> (a, b, x) -> StudentT.of(a).sf(x);
        case F -> (a, b, x) -> FisherF.of(a, b).sf(x);
        case RANGE -> (a, b, x) -> StudentizedRange.of((int) a, b).sf(x);
      };
    }

    @Override
    Call upperQuantile(Family family) {
      return switch (family) {
        case NORMAL -> (a, b, p) -> Normal.standard().upperQuantile(p);
        case CHI_SQUARED -> (a, b, p) -> ChiSquared.of(a).upperQuantile(p);
        case T -> (a, b, p) -> StudentT.of(a).upperQuantile(p);
        case F -> (a, b, p) -> FisherF.of(a, b).upperQuantile(p);
        case RANGE -> (a, b, p) -> StudentizedRange.of((int) a, b).upperQuantile(p);
      };
    }
  },

  COMMONS_STATISTICS {
    @Override
    Call sf(Family family) {
      return switch (family) {
        case NORMAL -> (a, b, x) -> NormalDistribution.of(0, 1).survivalProbability(x);
        case CHI_SQUARED -> (a, b, x) -> ChiSquaredDistribution.of(a).survivalProbability(x);
        case T -> (a, b, x) -> TDistribution.of(a).survivalProbability(x);
        case F -> (a, b, x) -> FDistribution.of(a, b).survivalProbability(x);
        case RANGE -> throw new IllegalArgumentException(this + " has no studentized range");
      };
    }

    @Override
    Call upperQuantile(Family family) {
      return switch (family) {
        case NORMAL -> (a, b, p) -> NormalDistribution.of(0, 1).inverseSurvivalProbability(p);
        case CHI_SQUARED -> (a, b, p) -> ChiSquaredDistribution.of(a).inverseSurvivalProbability(p);
        case T -> (a, b, p) -> TDistribution.of(a).inverseSurvivalProbability(p);
        case F -> (a, b, p) -> FDistribution.of(a, b).inverseSurvivalProbability(p);
        case RANGE -> throw new IllegalArgumentException(this + " has no studentized range");
      };
    }
  },

  /** Through its static methods, which are its quickest way. */
  JDISTLIB {
    @Override
    Call sf(Family family) {
      return switch (family) {
        case NORMAL ->
            (a, b, x) -> net.sourceforge.jdistlib.Normal.cumulative(x, 0, 1, false, false);
        case CHI_SQUARED -> (a, b, x) -> ChiSquare.cumulative(x, a, false, false);
        case T -> (a, b, x) -> T.cumulative(x, a, false, false);
        case F -> (a, b, x) -> F.cumulative(x, a, b, false, false);
        case RANGE -> (a, b, x) -> Tukey.cumulative(x, 1, a, b, false, false);
      };
    }

    @Override
    Call upperQuantile(Family family) {
      return switch (family) {
        case NORMAL -> (a, b, p) -> net.sourceforge.jdistlib.Normal.quantile(p, 0, 1, false, false);
        case CHI_SQUARED -> (a, b, p) -> ChiSquare.quantile(p, a, false, false);
        case T -> (a, b, p) -> T.quantile(p, a, false, false);
        case F -> (a, b, p) -> F.quantile(p, a, b, false, false);
        case RANGE -> (a, b, p) -> Tukey.quantile(p, 1, a, b, false, false);
      };
    }
  };

  /** A function of up to two parameters and an argument. */
  interface Call {
    double at(double first, double second, double argument);
  }

  abstract Call sf(Family family);

  abstract Call upperQuantile(Family family);
}
