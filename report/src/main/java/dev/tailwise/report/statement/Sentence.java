package dev.tailwise.report.statement;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import dev.tailwise.report.document.ApaNumbers;
import dev.tailwise.report.document.Statement;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.plot.Captions;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** Puts one {@link Statement} together. */
final class Sentence {
  private static final double SMALL_RATIO = 0.05;

  private final String test;
  private final List<Statement.Span> finding = new ArrayList<>();
  private final List<List<Statement.Span>> before = new ArrayList<>();
  private final List<List<Statement.Span>> after = new ArrayList<>();
  private PValue pValue;
  private String kind = "";
  private String article = "a ";
  private boolean oneSided;

  Sentence(String test, PValue pValue) {
    this.test = test;
    this.pValue = pValue;
  }

  /** Starts with a result's name and p-value, and with how a simulated one was found. */
  static Sentence of(TestResult result) {
    Sentence sentence = new Sentence(result.name().replace(", by simulation", ""), result.pValue());
    result
        .simulation()
        .ifPresent(
            run ->
                sentence
                    .kind("Monte Carlo")
                    .after
                    .add(List.of(Statement.Span.of(Digits.count(run.draws(), "draw")))));
    return sentence;
  }

  /** Adds words to the finding. */
  Sentence words(String text) {
    finding.add(Statement.Span.of(text));
    return this;
  }

  /** Adds a name, and in brackets what describes it: "VC (M = 16.96, SD = 8.27)". */
  Sentence described(String name, Map<String, Value> numbers) {
    words(name + " (");
    String separator = "";
    for (Map.Entry<String, Value> number : numbers.entrySet()) {
      words(separator);
      finding.addAll(term(number.getKey(), "", ApaNumbers.of(number.getValue())));
      separator = ", ";
    }
    return words(")");
  }

  Sentence statistic(String symbol, double value, double... degreesOfFreedom) {
    String df =
        Arrays.stream(degreesOfFreedom)
            .mapToObj(
                own ->
                    own == Math.rint(own)
                        ? Digits.degreesOfFreedom(own)
                        : ApaNumbers.statistic(own))
            .collect(Collectors.joining(", "));
    return statistic(symbol, df, ApaNumbers.statistic(value));
  }

  /** Adds a statistic, with what stands in its brackets, or "". */
  Sentence statistic(String symbol, String brackets, String value) {
    before.add(term(symbol, brackets, value));
    return this;
  }

  /** Adds χ² or G, with the number of observations beside its degrees of freedom. */
  Sentence ofCounts(String symbol, TestResult result, long count) {
    before.add(
        List.of(
            Statement.Span.symbol(symbol),
            Statement.Span.of("(" + Digits.degreesOfFreedom(result.degreesOfFreedom()[0]) + ", "),
            Statement.Span.symbol("N"),
            Statement.Span.of(" = " + count + ") = " + ApaNumbers.statistic(result.statistic()))));
    return this;
  }

  Sentence pValue(PValue other) {
    pValue = other;
    return this;
  }

  /** Leaves out "a" before the finding. */
  Sentence uncounted() {
    article = "";
    return this;
  }

  /** Adds a word before "p". */
  Sentence kind(String word) {
    kind = (kind + " " + word).strip();
    return this;
  }

  Sentence exactIf(boolean exact) {
    return kind(exact ? "exact" : "");
  }

  Sentence adjustedBy(String method) {
    return kind(method.equalsIgnoreCase("none") ? "unadjusted" : method + "-adjusted");
  }

  /** For a one-sided test, says which side: what is lower or higher. */
  Sentence sided(Alternative alternative, String what) {
    oneSided = alternative != Alternative.TWO_SIDED;
    return oneSided
        ? kind("one-tailed")
            .words(
                " in the direction tested ("
                    + what
                    + (alternative == Alternative.LESS ? " lower)" : " higher)"))
        : this;
  }

  /** Adds a number after the p-value. */
  Sentence number(String name, String value) {
    after.add(term(name, "", value));
    return this;
  }

  /** Adds an estimate in the data's units, with its interval. */
  Sentence estimate(String name, BigDecimal value, Interval interval) {
    return number(name, ApaNumbers.of(Value.estimate(value, interval)))
        .interval(interval, ApaNumbers.of(Value.interval(value, interval)));
  }

  /** Adds an effect size that may exceed 1, with its interval. */
  Sentence effect(String name, double value, Interval interval) {
    return number(name, ApaNumbers.statistic(value))
        .interval(oneSided ? "two-sided " : "", interval, ends(interval, ApaNumbers::statistic));
  }

  /** Adds a ratio, with its interval. */
  Sentence ratio(String name, double value, Optional<Interval> interval) {
    // Two decimals, unless they would show a positive ratio as nearly nothing.
    DoubleFunction<String> text =
        number ->
            number > 0 && number < SMALL_RATIO
                ? Digits.significant(BigDecimal.valueOf(number), 2)
                : ApaNumbers.statistic(number);
    number(name, text.apply(value));
    return interval.map(own -> interval(own, ends(own, text))).orElse(this);
  }

  /** Adds an effect size that cannot exceed 1, with its interval if it has one. */
  Sentence share(String name, double value, Optional<Interval> interval) {
    int decimals = Math.max(ApaNumbers.decimalsOfShare(value), decimals(interval));
    number(name, ApaNumbers.share(value, decimals));
    return interval
        .map(own -> interval(own, ends(own, end -> ApaNumbers.share(end, decimals))))
        .orElse(this);
  }

  /** Adds the interval of such a number. */
  Sentence shares(Optional<Interval> interval) {
    int decimals = decimals(interval);
    return interval
        .map(own -> interval(own, ends(own, end -> ApaNumbers.share(end, decimals))))
        .orElse(this);
  }

  List<Statement> alone() {
    return List.of(build());
  }

  Statement build() {
    return new Statement(
        test, article, List.copyOf(finding), List.copyOf(before), kind, pValue, List.copyOf(after));
  }

  private Sentence interval(Interval interval, String ends) {
    return interval(oneSided ? "one-sided " : "", interval, ends);
  }

  private Sentence interval(String sides, Interval interval, String ends) {

    after.add(
        List.of(
            Statement.Span.of(sides + Digits.percent(Captions.level(interval)) + " CI " + ends)));
    return this;
  }

  private static int decimals(Optional<Interval> shares) {
    return shares
        .map(
            own ->
                Math.max(
                    ApaNumbers.decimalsOfShare(own.lower()),
                    ApaNumbers.decimalsOfShare(own.upper())))
        .orElse(0);
  }

  private static String ends(Interval interval, DoubleFunction<String> text) {
    return "[" + text.apply(interval.lower()) + ", " + text.apply(interval.upper()) + "]";
  }

  private static List<Statement.Span> term(String symbol, String brackets, String value) {
    return List.of(
        Statement.Span.symbol(symbol),
        Statement.Span.of((brackets.isEmpty() ? "" : "(" + brackets + ")") + " = " + value));
  }
}
