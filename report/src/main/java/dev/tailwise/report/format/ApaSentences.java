package dev.tailwise.report.format;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Quantity;
import dev.tailwise.report.document.ApaNumbers;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Value;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Words a report's findings as the APA's manual (7th edition) would state them. */
final class ApaSentences {
  /** The names of tests begin with a person's, or with one of these words. */
  private static final Pattern COMMON_WORD =
      Pattern.compile(
          "(One|Two|Paired|Pooled|Factorial|Repeated|Mixed|Linear|Chi|Exact|Multinomial)\\b.*");

  private static final Pattern POSSESSIVE = Pattern.compile("\\S+'s .*");

  private final Document report;
  private final double alpha;
  private final List<Span> spans = new ArrayList<>();

  private ApaSentences(Document report) {
    this.report = report;
    alpha = report.level().orElse(ApaNumbers.USUAL_LEVEL);
  }

  /** Returns one paragraph, which is empty unless the findings say what was tested. */
  static List<Span> of(Document report) {
    ApaSentences paragraph = new ApaSentences(report);
    String previous = "";
    for (Finding finding : report.findings()) {
      if (!finding.description(paragraph.alpha).isEmpty()) {
        String test = finding.evidence().test();
        paragraph.add(finding, test.equals(previous) ? "" : test);
        previous = test;
      }
    }
    return paragraph.spans;
  }

  private void add(Finding finding, String test) {
    words(spans.isEmpty() ? "" : " ");
    words(
        opening(test)
            + (finding.rejects(alpha) ? "a" : "no")
            + " significant "
            + finding.description(alpha));
    addGroups(finding);
    if (!finding.caveats().isEmpty()) {
      words(" (" + String.join("; ", finding.caveats()) + ")");
    }
    if (finding.evidence().alternative() != Alternative.TWO_SIDED) {
      words(" in the direction tested (that " + finding.claim() + ")");
    }
    if (alpha != ApaNumbers.USUAL_LEVEL) {
      words(" at α = " + ApaNumbers.withoutZero(Digits.given(BigDecimal.valueOf(alpha))));
    }
    finding.evidence().statistics().forEach(statistic -> addStatistic(statistic, finding));
    addPValue(finding.evidence());
    finding.sizes().forEach(size -> addSize(size, finding.evidence()));
    if (finding.count() > 0
        && finding.evidence().statistics().stream()
            .allMatch(statistic -> statistic.degreesOfFreedom().length == 0)) {
      term(", ", "N", Long.toString(finding.count()));
    }
    words(".");
  }

  private static String opening(String test) {
    if (test.isEmpty()) {
      return "There was ";
    }
    String name =
        COMMON_WORD.matcher(test).matches()
            ? Character.toLowerCase(test.charAt(0)) + test.substring(1)
            : test;
    return (POSSESSIVE.matcher(test).matches() ? test : "The " + name)
        + (test.endsWith("²") ? " test" : "")
        + " showed ";
  }

  private void addGroups(Finding finding) {
    List<String> groups = finding.groups();
    for (int i = 0; i < groups.size(); i++) {
      String label = groups.get(i);
      boolean isWord = label.chars().anyMatch(Character::isLetter);
      words(
          groups.size() == 1
              ? " of " + (isWord ? label : "the sample")
              : (i == 0 ? " between " : " and ") + (isWord ? "" : "group ") + label);
      Map<String, Value> numbers = report.describe(label);
      String separator = " (";
      for (Map.Entry<String, Value> number : numbers.entrySet()) {
        term(separator, number.getKey(), ApaNumbers.of(number.getValue()));
        separator = ", ";
      }
      words(numbers.isEmpty() ? "" : ")");
    }
    finding
        .nullValue()
        .filter(value -> groups.size() < 2 || value.signum() != 0)
        .ifPresent(
            value ->
                words(
                    (groups.size() < 2 ? " from " : ", against a null value of ")
                        + Digits.given(value)));
  }

  private void addStatistic(Quantity statistic, Finding finding) {
    StringJoiner df = new StringJoiner(", ", "(", "").setEmptyValue("");
    for (double own : statistic.degreesOfFreedom()) {
      df.add(own == Math.rint(own) ? Digits.degreesOfFreedom(own) : ApaNumbers.statistic(own));
    }
    words(", ");
    spans.add(Span.symbol(statistic.name()));
    words(df.toString());
    if (statistic.kind() == Quantity.Kind.CHI_SQUARED) {
      term(", ", "N", Long.toString(finding.count()));
    }
    words(
        (df.length() == 0 ? "" : ")") + " = " + ApaNumbers.of(statistic, Optional.empty()).value());
  }

  private void addPValue(Evidence evidence) {
    words(", ");
    evidence.corrections().forEach(correction -> words(correction + " "));
    words(
        switch (evidence.method()) {
          case DISTRIBUTION, APPROXIMATE -> "";
          case EXACT -> "exact ";
          case SIMULATED -> "Monte Carlo ";
        });
    words(evidence.alternative() == Alternative.TWO_SIDED ? "" : "one-tailed ");
    spans.add(Span.symbol("p"));
    String p = ApaNumbers.probability(evidence.pValue(), alpha);
    words((ApaNumbers.isBounded(evidence.pValue(), alpha) ? " " : " = ") + p);
    evidence.simulation().ifPresent(run -> words(", " + Digits.count(run.draws(), "draw")));
  }

  /** The interval of a standardized size is two-sided, whatever the test. */
  private void addSize(Quantity size, Evidence evidence) {
    Optional<Interval> interval = size.interval(report.confidence());
    ApaNumbers.Rounded rounded = ApaNumbers.of(size, interval);
    if (!evidence.statistics().contains(size)) {
      term(", ", size.name(), rounded.value());
    }
    String sides = size.kind() == Quantity.Kind.STANDARDIZED ? "two-sided " : "one-sided ";
    interval.ifPresent(
        own ->
            words(
                ", "
                    + (evidence.alternative() == Alternative.TWO_SIDED ? "" : sides)
                    + Digits.percent(Value.level(own))
                    + " CI "
                    + rounded.interval()));
  }

  private void term(String before, String symbol, String value) {
    words(before);
    spans.add(Span.symbol(symbol));
    words(" = " + value);
  }

  private void words(String text) {
    if (!text.isEmpty()) {
      spans.add(Span.of(text));
    }
  }
}
