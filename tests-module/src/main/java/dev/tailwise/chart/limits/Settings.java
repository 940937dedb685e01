package dev.tailwise.chart.limits;

import dev.tailwise.distribution.Normal;
import dev.tailwise.internal.Require;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is charted, and where its limits lie.
 *
 * @param rules that of the limits, and then any others in order
 * @param byProbability whether a chart of counts has limits that hold alpha, and not those at 3σ
 */
public record Settings(
    Kind kind, double alpha, double lambda, List<RunRule> rules, boolean byProbability) {
  /** The false-alarm rate of three-sigma limits. */
  public static final double DEFAULT_ALPHA = 0.0027;

  private static final double MIN_LAMBDA = 0.01;
  private static final double MAX_RUN_LENGTH = 1e6;

  public Settings {
    rules =
        Stream.concat(Stream.of(RunRule.BEYOND_LIMITS), rules.stream())
            .distinct()
            .sorted()
            .toList();
    Require.that(rules.size() == 1 || kind.takesRules(), "only a Shewhart chart takes rules");
    Require.level(alpha, "the false-alarm rate");
    Require.that(lambda >= MIN_LAMBDA && lambda <= 1, "λ must be from 0.01 to 1, but is " + lambda);
    Require.that(
        kind != Kind.MEWMA || (alpha <= 0.5 && alpha >= 1 / MAX_RUN_LENGTH),
        "a MEWMA chart's run length must be from 2 to 1e6");
    byProbability &= kind.isOfCounts();
  }

  /** Returns how many standard errors a limit of one variable lies from the centre. */
  public double sigmas() {
    return alpha == DEFAULT_ALPHA && !byProbability
        ? 3
        : Normal.standard().upperQuantile(alpha / 2);
  }

  /** Returns the settings that a kind of chart has unless told otherwise. */
  public static Settings usual(Kind kind) {
    return new Settings(kind, DEFAULT_ALPHA, kind.isAveraged() ? 0.1 : 1, List.of(), false);
  }
}
