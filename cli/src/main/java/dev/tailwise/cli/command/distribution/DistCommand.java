package dev.tailwise.cli.command.distribution;

import dev.tailwise.classic.ClassicMethod;
import dev.tailwise.classic.NotCoveredException;
import dev.tailwise.cli.command.distribution.Query.Kind;
import dev.tailwise.cli.command.distribution.Query.Point;
import dev.tailwise.cli.command.option.OutputOptions;
import dev.tailwise.cli.command.run.ExitStatus;
import dev.tailwise.cli.command.run.Subcommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Documents;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tailwise dist}. */
@Help(
    purpose = "Finds the tails of a distribution at a point, or its quantiles.",
    examples =
        """
        # The p-value of an F statistic
        tailwise dist f --df 2,14 --at 2.2036
        # Critical values of t
        tailwise dist t --df 9 --upper-quantile 0.05,0.025
        # The chance of at most 10 successes, and of more
        tailwise dist binomial --trials 20 --probability 0.3 --at 10
        # The classic methods beside the default
        tailwise dist chisq --df 10 --at 4.87 --method all
        """,
    common = {"--at", "--quantile", "--upper-quantile", "--df"})
@Under(Heading.ANALYSIS)
public final class DistCommand extends Subcommand {
  @Parameters(
      paramLabel = "NAME",
      description =
          "normal, chisq, t, f, t2, gamma, beta, exponential, uniform, binomial, poisson, negbinomial, hypergeometric,"
              + " nct, ncf, ncchisq or range.")
  private Family family = Family.NORMAL;

  @Option(
      names = "--at",
      paramLabel = "X[,X…]",
      split = ",",
      description = "Points at which to find both tails.")
  private List<BigDecimal> points = new ArrayList<>();

  @Option(
      names = "--quantile",
      paramLabel = "P[,P…]",
      split = ",",
      description = "Find the smallest x with P(X ≤ x) ≥ P.")
  private List<BigDecimal> lowerTails = new ArrayList<>();

  @Option(
      names = "--upper-quantile",
      paramLabel = "P[,P…]",
      split = ",",
      description = "Find the smallest x with P(X > x) ≤ P: a critical value.")
  private List<BigDecimal> upperTails = new ArrayList<>();

  @Mixin private final ParameterOptions parameters = new ParameterOptions();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "Compute as a paper does: wang, wang-fisher, grzegorski, craig or tjur. With all, compare"
              + " each that applies with the default.")
  private MethodChoice method = MethodChoice.DEFAULT;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Significant digits to show, from 1 to 10 (default 6).")
  private long digits = 6;

  @Mixin private final OutputOptions output = new OutputOptions();

  @Override
  protected ExitStatus run(Streams streams) throws IOException {
    NamedDistribution named =
        new NamedDistribution(family, parameters.byFlag(family), "tailwise dist");
    Distribution distribution = named.byDefault();
    DistReport report = new DistReport(named, distribution, method, ShownDigits.checked(digits, 1));
    List<List<Answer>> answers =
        queries().stream().map(query -> answers(query, named, distribution)).toList();
    // People read several points as one table; programs read each as an object.
    boolean prose = output.format().isForPeople();
    Documents reports =
        prose
            ? Documents.of(report.forPeople(answers.stream().flatMap(List::stream).toList()))
            : new Documents(
                answers.stream().map(report::withData).toList(), answers.size() > 1, null, false);
    output.check(call(), List.of());
    output.write(reports, streams);
    return ExitStatus.RAN;
  }

  private List<Query> queries() {
    List<Query> queries = new ArrayList<>();
    points.forEach(x -> queries.add(new Query(Kind.AT, x)));
    lowerTails.forEach(p -> queries.add(new Query(Kind.QUANTILE, p)));
    upperTails.forEach(p -> queries.add(new Query(Kind.UPPER_QUANTILE, p)));
    Refusal.unless(
        !queries.isEmpty(),
        "dist needs a point or a probability",
        "Add --at X, --quantile P or --upper-quantile P.");
    return queries;
  }

  /** Returns the default's answer, and then that of each chosen method. */
  private List<Answer> answers(Query query, NamedDistribution named, Distribution distribution) {
    Point reference = query.answer(distribution, family);
    List<Answer> answers = new ArrayList<>();
    answers.add(new Answer(query, Answer.DEFAULT, reference, reference));
    for (ClassicMethod classic : method.methods()) {
      try {
        Point point = query.answer(named.by(classic), family);
        answers.add(new Answer(query, Names.word(classic), point, reference));
      } catch (NotCoveredException | Refusal e) {
        if (method != MethodChoice.ALL) {
          throw e;
        }
      }
    }
    return answers;
  }
}
