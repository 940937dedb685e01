package dev.tailwise.cli.command.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.command.distribution.Query.Kind;
import dev.tailwise.cli.command.distribution.Query.Point;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.report.figure.AreaLayer;
import dev.tailwise.report.figure.BarsLayer;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Role;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class DistFigureTest {
  private static Layer shaded(Family family, String flags, Kind kind, String given) {
    ParameterOptions options =
        CommandLine.populateCommand(new ParameterOptions(), flags.split(" "));
    NamedDistribution named = new NamedDistribution(family, options.byFlag(family), "dist");
    Distribution distribution = named.byDefault();
    Query query = new Query(kind, new BigDecimal(given));
    Point point = query.answer(distribution, family);
    List<Answer> answers = List.of(new Answer(query, Answer.DEFAULT, point, point));
    var report = new DistReport(named, distribution, MethodChoice.DEFAULT, 6).forPeople(answers);
    return report.figures().get("density").get().layers().stream()
        .filter(layer -> layer.role() == Role.SIGNAL)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theSmallerTailAtAPointIsShaded() {
    assertThat(((AreaLayer) shaded(Family.T, "--df 5", Kind.AT, "2")).x()).startsWith(2);
    double[] left = ((AreaLayer) shaded(Family.T, "--df 5", Kind.AT, "-2")).x();
    assertThat(left[0]).isLessThan(-5);
    assertThat(left[left.length - 1]).isBetween(-2.001, -1.999);
  }

  @Test
  void aDiscreteDistributionIsBarsWithTheAskedTailMarked() {
    String coin = "--trials 4 --probability 0.5";
    assertThat(((BarsLayer) shaded(Family.BINOMIAL, coin, Kind.QUANTILE, "0.9")).x())
        .containsExactly(0, 1, 2, 3);
    assertThat(((BarsLayer) shaded(Family.BINOMIAL, coin, Kind.AT, "2")).x()).containsExactly(3, 4);
  }

  @Test
  void aWideDiscreteDistributionIsDrawnWithFewBars() {
    Layer layer = shaded(Family.POISSON, "--mean 1e9", Kind.QUANTILE, "0.999");
    assertThat(((BarsLayer) layer).x()).hasSizeBetween(100, 151);
  }
}
