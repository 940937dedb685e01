package dev.tailwise.report.builder;

import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.FactorialResult;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.inference.anova.RegressionResult;
import dev.tailwise.inference.anova.RepeatedMeasuresResult;
import dev.tailwise.inference.anova.WelchAnovaResult;
import dev.tailwise.inference.assumption.AndersonDarlingResult;
import dev.tailwise.inference.assumption.EqualVarianceResult;
import dev.tailwise.inference.assumption.ShapiroWilkResult;
import dev.tailwise.inference.correlation.CorrelationResult;
import dev.tailwise.inference.counts.BinomialResult;
import dev.tailwise.inference.counts.GoodnessOfFitResult;
import dev.tailwise.inference.counts.IndependenceResult;
import dev.tailwise.inference.counts.MantelHaenszelResult;
import dev.tailwise.inference.counts.McNemarResult;
import dev.tailwise.inference.multivariate.HotellingResult;
import dev.tailwise.inference.multivariate.ManovaResult;
import dev.tailwise.inference.rank.FriedmanResult;
import dev.tailwise.inference.rank.KruskalWallisResult;
import dev.tailwise.inference.rank.ShiftResult;
import dev.tailwise.inference.shape.KolmogorovSmirnovResult;
import dev.tailwise.inference.ttest.EquivalenceResult;
import dev.tailwise.inference.ttest.TTestResult;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.option.Options;

/**
 * The types of result that have tables and figures of their own. The compiler holds each to a
 * builder, and a test holds each of the library's results to a constant.
 */
enum ResultType {
  DESIGN(LinearModelResult.class),
  ONE_WAY(AnovaResult.class),
  WELCH(WelchAnovaResult.class),
  FACTORIAL(FactorialResult.class),
  REPEATED(RepeatedMeasuresResult.class),
  REGRESSION(RegressionResult.class),
  T_TEST(TTestResult.class),
  EQUIVALENCE(EquivalenceResult.class),
  SHIFT(ShiftResult.class),
  KRUSKAL_WALLIS(KruskalWallisResult.class),
  FRIEDMAN(FriedmanResult.class),
  FIT_OF_COUNTS(GoodnessOfFitResult.class),
  BINOMIAL(BinomialResult.class),
  INDEPENDENCE(IndependenceResult.class),
  MCNEMAR(McNemarResult.class),
  MANTEL_HAENSZEL(MantelHaenszelResult.class),
  CORRELATION(CorrelationResult.class),
  DISTANCE(KolmogorovSmirnovResult.class),
  HOTELLING(HotellingResult.class),
  MANOVA(ManovaResult.class),
  VARIANCES(EqualVarianceResult.class),
  SHAPIRO_WILK(ShapiroWilkResult.class),
  ANDERSON_DARLING(AndersonDarlingResult.class),
  /**
   * A test that stands beside another, or a program's own. Its findings say all that is known of
   * it.
   */
  OTHER(TestResult.class);

  private final Class<? extends TestResult> type;

  ResultType(Class<? extends TestResult> type) {
    this.type = type;
  }

  static ResultType of(Class<?> result) {
    for (ResultType known : values()) {
      if (known.type == result) {
        return known;
      }
    }
    return OTHER;
  }

  Document build(TestResult result, Options options) {
    return switch (this) {
      case DESIGN -> new ModelBuilder((LinearModelResult) result, options).build();
      case ONE_WAY -> ModelBuilder.of((AnovaResult) result, options);
      case WELCH -> new ModelBuilder(((WelchAnovaResult) result).fit(), options).build();
      case FACTORIAL -> new ModelBuilder(((FactorialResult) result).fit(), options).build();
      case REPEATED -> new ModelBuilder(((RepeatedMeasuresResult) result).fit(), options).build();
      case REGRESSION -> new RegressionBuilder((RegressionResult) result, options).build();
      case T_TEST -> new TTestBuilder((TTestResult) result, options).difference();
      case EQUIVALENCE -> TTestBuilder.of((EquivalenceResult) result, options);
      case SHIFT -> new ShiftBuilder((ShiftResult) result, options).build();
      case KRUSKAL_WALLIS -> new RankGroupsBuilder(options).of((KruskalWallisResult) result);
      case FRIEDMAN -> new RankGroupsBuilder(options).of((FriedmanResult) result);
      case FIT_OF_COUNTS -> new OneWayCountsBuilder(options).of((GoodnessOfFitResult) result);
      case BINOMIAL -> new OneWayCountsBuilder(options).of((BinomialResult) result);
      case INDEPENDENCE -> new CrosstabBuilder(options).of((IndependenceResult) result);
      case MCNEMAR -> new CrosstabBuilder(options).of((McNemarResult) result);
      case MANTEL_HAENSZEL -> new StrataBuilder((MantelHaenszelResult) result, options).build();
      case CORRELATION -> new CorrelationBuilder(options).of((CorrelationResult) result);
      case DISTANCE -> new DistanceBuilder((KolmogorovSmirnovResult) result, options).build();
      case HOTELLING -> new MultivariateBuilder(options).of((HotellingResult) result);
      case MANOVA -> new MultivariateBuilder(options).of((ManovaResult) result);
      case VARIANCES -> AssumptionBuilder.of((EqualVarianceResult) result, options);
      case SHAPIRO_WILK -> AssumptionBuilder.of((ShapiroWilkResult) result, options);
      case ANDERSON_DARLING -> AssumptionBuilder.of((AndersonDarlingResult) result, options);
      case OTHER -> Builders.start(result, "", options);
    };
  }
}
