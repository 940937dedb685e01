package dev.tailwise.report.document;

import dev.tailwise.inference.PValue;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A finding as the APA's manual (7th edition) would state it: the test, whether something was
 * significant, and the numbers.
 *
 * @param test the test's name, or "" for a further finding of the same one
 * @param article "a ", or "" if the finding takes none
 * @param finding a noun phrase: "effect of dose on len"
 * @param before what stands before the p-value, such as "F(2, 27) = 4.85"
 * @param kind a word before "p", such as "exact", or ""
 * @param after what stands after it, such as an effect size
 */
public record Statement(
    String test,
    String article,
    List<Span> finding,
    List<List<Span>> before,
    String kind,
    PValue pValue,
    List<List<Span>> after) {
  /** The names of tests begin with a person's, or with one of these words. */
  private static final Pattern COMMON_WORD =
      Pattern.compile(
          "(One|Two|Paired|Pooled|Factorial|Repeated|Mixed|Linear|Chi|Exact|Multinomial)\\b.*");

  /** A piece of a sentence. Symbols in Latin letters are italic. */
  public record Span(String text, boolean italic) {
    public static Span of(String text) {
      return new Span(text, false);
    }

    public static Span symbol(String text) {
      return new Span(text, text.matches("[A-Za-z]{1,3}²?"));
    }
  }

  /** Returns this statement with words after its finding. */
  public Statement within(String words) {
    return new Statement(
        test,
        article,
        Stream.concat(finding.stream(), Stream.of(Span.of(words))).toList(),
        before,
        kind,
        pValue,
        after);
  }

  /** Returns this statement with its p-value adjusted for other tests. */
  public Statement adjusted(String method, PValue adjusted) {
    return new Statement(
        test, article, finding, before, (method + "-adjusted " + kind).strip(), adjusted, after);
  }

  /** Returns the whole sentence. */
  public List<Span> spans(double alpha) {
    String name =
        COMMON_WORD.matcher(test).matches()
            ? Character.toLowerCase(test.charAt(0)) + test.substring(1)
            : test;
    String opening =
        test.isEmpty()
            ? "There was "
            : (test.matches("\\S+'s .*") ? test : "The " + name)
                + (test.endsWith("²") ? " test" : "")
                + " showed ";
    List<Span> spans =
        new ArrayList<>(
            List.of(Span.of(opening + (pValue.isBelow(alpha) ? article : "no ") + "significant ")));
    spans.addAll(finding);
    if (alpha != ApaNumbers.USUAL_LEVEL) {
      spans.add(
          Span.of(" at α = " + ApaNumbers.withoutZero(Digits.given(BigDecimal.valueOf(alpha)))));
    }
    String p = ApaNumbers.probability(pValue, alpha);
    List<Span> probability =
        List.of(
            Span.of(kind.isEmpty() ? "" : kind + " "),
            Span.symbol("p"),
            Span.of((p.matches("[<>].*") ? " " : " = ") + p));
    Stream.of(before, List.of(probability), after)
        .flatMap(List::stream)
        .forEach(
            term -> {
              spans.add(Span.of(", "));
              spans.addAll(term);
            });
    spans.add(Span.of("."));
    return spans;
  }
}
