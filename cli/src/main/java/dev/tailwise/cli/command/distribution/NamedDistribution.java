package dev.tailwise.cli.command.distribution;

import dev.tailwise.classic.ClassicDistribution;
import dev.tailwise.classic.ClassicMethod;
import dev.tailwise.distribution.Beta;
import dev.tailwise.distribution.Binomial;
import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.distribution.FisherF;
import dev.tailwise.distribution.Gamma;
import dev.tailwise.distribution.HotellingTSquared;
import dev.tailwise.distribution.Hypergeometric;
import dev.tailwise.distribution.NegativeBinomial;
import dev.tailwise.distribution.NoncentralChiSquared;
import dev.tailwise.distribution.NoncentralF;
import dev.tailwise.distribution.NoncentralT;
import dev.tailwise.distribution.Normal;
import dev.tailwise.distribution.Poisson;
import dev.tailwise.distribution.StudentT;
import dev.tailwise.distribution.StudentizedRange;
import dev.tailwise.distribution.Uniform;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Value;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A family with its parameters, from which the default or a paper's distribution is made. */
final class NamedDistribution {
  private final Family family;
  private final Map<String, List<BigDecimal>> parameters = new LinkedHashMap<>();

  /** The parameters in the order of the family's usage, which is that of its factory. */
  private final List<BigDecimal> values = new ArrayList<>();

  /**
   * Takes the numbers of each flag that the command has, and the words that come before the
   * family's name.
   */
  NamedDistribution(Family family, Map<String, List<BigDecimal>> flags, String call) {
    this.family = family;
    String name = Names.word(family);
    String cure = "Write: " + call + " " + name + " " + family.usage();
    Refusal.unless(
        Stream.of(family.usage().split(" "))
            .filter(word -> word.startsWith("--"))
            .allMatch(flags::containsKey),
        "this command does not take the distribution " + name,
        "");
    flags.forEach(
        (flag, given) ->
            Refusal.unless(
                given.isEmpty() || family.arity(flag) > 0,
                flag + " is not a parameter of " + name,
                cure));
    flags.forEach(
        (flag, given) -> {
          int arity = family.arity(flag);
          Refusal.unless(
              given.size() == arity,
              name + " needs " + flag + " with " + Digits.count(arity, "number"),
              cure);
          if (arity > 0) {
            parameters.put(flag.substring(2), given);
            values.addAll(given);
          }
        });
  }

  Family family() {
    return family;
  }

  /** Returns words such as "F distribution (df 2, 14)". */
  String title() {
    return parameters.entrySet().stream()
        .map(entry -> entry.getKey() + " " + written(entry.getValue()))
        .collect(Collectors.joining("; ", family.title() + " distribution (", ")"));
  }

  /** Adds the name and the parameters, for data formats. */
  void describe(Document report) {
    report.data("distribution", Value.text(Names.word(family)));
    parameters.forEach(
        (name, numbers) -> {
          List<Value> given = numbers.stream().map(n -> Margin.heading(n.doubleValue())).toList();
          boolean array = List.of("df", "shape", "ends").contains(name);
          report.data(name, array ? new Value.Sequence(given) : given.get(0));
        });
  }

  Distribution byDefault() {
    return switch (family) {
      case NORMAL -> Normal.of(real(0), real(1));
      case CHISQ -> ChiSquared.of(real(0));
      case T -> StudentT.of(real(0));
      case F -> FisherF.of(real(0), real(1));
      case T2 -> HotellingTSquared.of(dimension(0, "the number of variables"), real(1));
      case GAMMA -> Gamma.of(real(0), real(1));
      case BETA -> Beta.of(real(0), real(1));
      case EXPONENTIAL -> Gamma.of(1, real(0));
      case UNIFORM -> Uniform.of(real(0), real(1));
      case BINOMIAL -> Binomial.of(count(0, "--trials"), real(1));
      case POISSON -> Poisson.of(real(0));
      case NEGBINOMIAL -> NegativeBinomial.of(real(0), real(1));
      case HYPERGEOMETRIC ->
          Hypergeometric.of(count(0, "--population"), count(1, "--successes"), count(2, "--draws"));
      case NCT -> NoncentralT.of(real(0), real(1));
      case NCF -> NoncentralF.of(real(0), real(1), real(2));
      case NCCHISQ -> NoncentralChiSquared.of(real(0), real(1));
      case RANGE -> StudentizedRange.of(dimension(0, "--groups"), real(1));
    };
  }

  /** Returns the distribution by a paper's method. The default must have accepted it first. */
  ClassicDistribution by(ClassicMethod method) {
    return switch (family) {
      case NORMAL -> method.normal(real(0), real(1));
      case CHISQ -> method.chiSquared(real(0));
      case T -> method.studentT(real(0));
      case F -> method.fisherF(real(0), real(1));
      case T2 -> method.hotellingTSquared((int) real(0), real(1));
      case GAMMA -> method.gamma(real(0), real(1));
      case BETA -> method.beta(real(0), real(1));
      case EXPONENTIAL -> method.gamma(1, real(0));
      case BINOMIAL -> method.binomial((long) real(0), real(1));
      case POISSON -> method.poisson(real(0));
      case NEGBINOMIAL -> method.negativeBinomial(real(0), real(1));
      case HYPERGEOMETRIC -> method.hypergeometric((long) real(0), (long) real(1), (long) real(2));
      case UNIFORM, NCT, NCF, NCCHISQ, RANGE ->
          throw new Refusal(
              "%s does not cover %s. It covers %s"
                  .formatted(method.title(), Names.word(family), method.coverage()),
              "Leave out --method.");
    };
  }

  private double real(int index) {
    return values.get(index).doubleValue();
  }

  private int dimension(int index, String name) {
    return (int) whole(index, name, 1e9);
  }

  private long count(int index, String name) {
    return whole(index, name, 1e18);
  }

  private long whole(int index, String name, double largest) {
    BigDecimal value = values.get(index);
    Refusal.unless(
        value.stripTrailingZeros().scale() <= 0 && Math.abs(real(index)) <= largest,
        "%s must be a whole number up to %s, but is %s"
            .formatted(name, Digits.significant(largest, 1), Digits.given(value)),
        "");
    return value.longValue();
  }

  private static String written(List<BigDecimal> numbers) {
    return numbers.stream().map(Digits::given).collect(Collectors.joining(", "));
  }
}
