package dev.tailwise.cli.command.distribution;

import dev.tailwise.cli.command.option.AlternativeOption;
import dev.tailwise.cli.command.option.PValueOptions;
import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.plan.TwoGroups;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.shape.KolmogorovSmirnov;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.rows.sink.Samples;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise ks}. */
@Help(
    purpose =
        "Tests whether two samples differ in distribution, or one from a stated one (Kolmogorov–Smirnov).",
    examples =
        """
        # Two samples
        tailwise ks tooth-growth.csv --value len --group supp
        # One sample, against a distribution that was not estimated from it
        tailwise ks plant-growth.csv --value weight --distribution normal --mean 5 --sd 0.5
        """,
    common = {"--value", "--group", "--distribution"},
    reworded = {
      @Help.Reworded(
          flag = "--df",
          as = "Degrees of freedom: one number for chisq and t, and two for f."),
      @Help.Reworded(flag = "--mean", as = "Mean of normal (default 0) or exponential."),
      @Help.Reworded(
          flag = "--alternative",
          as = "two-sided (default), or the first sample's values are less or greater.")
    })
@Under(Heading.ANALYSIS)
public final class KsCommand extends TestCommand {
  @Mixin private final SampleOptions data = new SampleOptions();

  @Option(
      names = "--distribution",
      paramLabel = "NAME",
      description =
          "Test one sample against normal, exponential, uniform, gamma, beta, chisq, t or f.")
  private @Nullable Family family;

  @Mixin private final ContinuousParameters parameters = new ContinuousParameters();
  @Mixin private final AlternativeOption alternative = new AlternativeOption();
  @Mixin private final PValueOptions method = new PValueOptions();

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    if (family == null) {
      Refusal.unless(
          !parameters.isGiven(),
          "the parameters need a distribution",
          "Name it, as in --distribution normal.");
      Refusal.unless(
          data.hasGroup()
              || data.isWide()
              || header.columnsExcept(taken).stream().anyMatch(column -> !column.numeric())
              || (!data.hasValue() && header.columnsExcept(taken).size() > 1),
          "one sample needs a distribution to be tested against",
          "State it, as in --distribution normal --mean 0 --sd 1, or name a --group. For normality with any mean and SD, use tailwise anderson.");
      KolmogorovSmirnov test = configured(KolmogorovSmirnov.twoSample());
      return Plan.ofSamples(
          data.grouped(header, taken),
          Keep.EVERYTHING,
          samples -> {
            TwoGroups.require(samples.data().labels(), "kruskal");
            return report(test, samples, "");
          });
    }
    Refusal.unless(
        !family.isDiscrete(),
        "this test needs a continuous distribution",
        "For counts, use tailwise chisq.");
    Refusal.unless(
        !data.hasGroup(),
        "--distribution tests one sample",
        "For a test of each group, use --by in place of --group.");
    NamedDistribution named =
        new NamedDistribution(family, parameters.byFlag(family), "--distribution");
    KolmogorovSmirnov test = configured(KolmogorovSmirnov.against(named.byDefault()));
    return Plan.ofSamples(
        data.asGiven(header, taken),
        Keep.EVERYTHING,
        samples -> report(test, samples, " against the " + named.title()));
  }

  private KolmogorovSmirnov configured(KolmogorovSmirnov test) {
    KolmogorovSmirnov sided = test.withAlternative(alternative.value());
    return method.choose(sided::withMethod, sided::withSimulation);
  }

  private Document report(KolmogorovSmirnov test, Samples samples, String against) {
    return Builders.of(
        test.test(samples.data()), options().withSubject(samples.subject() + against));
  }
}
