package dev.tailwise.inference.anova;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.anova.internal.FormulaParser;
import dev.tailwise.inference.internal.Degenerate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A model in R's notation, such as {@code yield ~ block + N*P}. Immutable.
 *
 * <table>
 *   <caption>The notation</caption>
 *   <tr><td>{@code a + b}, {@code - b}<td>adds a term, or removes one
 *   <tr><td>{@code a:b}<td>the interaction
 *   <tr><td>{@code a*b}<td>{@code a + b + a:b}
 *   <tr><td>{@code a/b}<td>b nested in a: {@code a + a:b}
 *   <tr><td>{@code (a + b + c)^2}<td>all terms of up to two of them
 *   <tr><td>{@code - 1}, {@code + 0}<td>no intercept
 *   <tr><td>{@code factor(x)}<td>makes a column of numbers a factor, wherever it stands
 *   <tr><td>{@code powers(x, k)}<td>x to xᵏ, as one term
 *   <tr><td>{@code Error(block/plot)}<td>error strata
 * </table>
 */
public final class Formula {
  private static final int MAX_CROSSED = 6;
  private static final Pattern TOKEN =
      Pattern.compile("`(?:\\\\.|[^`\\\\])*+`|" + FormulaParser.NAME + "|[()]");

  private final String text;
  private final FormulaParser.Parsed parsed;

  private Formula(String text, FormulaParser.Parsed parsed) {
    this.text = text;
    this.parsed = parsed;
  }

  /**
   * {@return the formula that a text gives}
   *
   * @param text up to 10,000 characters, with parentheses up to 20 deep, that make up to 500 terms
   * @throws IllegalArgumentException that names the place of a mistake
   */
  public static Formula parse(String text) {
    return new Formula(text.strip(), FormulaParser.parse(text));
  }

  /**
   * {@return a column's name as a formula needs it: in back quotes, unless it is a plain word}
   *
   * @param name any name
   */
  public static String quote(String name) {
    return FormulaParser.quote(name);
  }

  /** {@return the name on the left side} */
  public String response() {
    return parsed.response();
  }

  /** {@return the names on the right side, in order of appearance} */
  public List<String> columns() {
    return parsed.variables().stream().map(FormulaParser.Variable::column).distinct().toList();
  }

  /**
   * Returns the formula of a measurement by covariates, and by factors that are crossed or added.
   *
   * @param numeric the factors whose labels are numbers, which the text must mark
   */
  static Formula of(
      String response,
      List<String> covariates,
      List<String> factors,
      Set<String> numeric,
      boolean additive) {
    Degenerate.unless(
        additive || factors.size() <= MAX_CROSSED,
        Reason.TOO_LARGE,
        "a model with interactions has at most " + MAX_CROSSED + " factors",
        Advice.ADDITIVE_MODEL);
    StringJoiner right = new StringJoiner(" + ").setEmptyValue("1");
    StringJoiner groups = new StringJoiner(additive ? " + " : " * ");
    List<FormulaParser.Variable> variables = new ArrayList<>();
    List<List<Integer>> terms = new ArrayList<>();
    for (String name : covariates) {
      right.add(quote(name));
      terms.add(List.of(variables.size()));
      variables.add(new FormulaParser.Variable(name, 1));
    }
    for (String name : factors) {
      groups.add(numeric.contains(name) ? "factor(" + quote(name) + ")" : quote(name));
      List<List<Integer>> earlier =
          additive ? List.of() : List.copyOf(terms.subList(covariates.size(), terms.size()));
      terms.add(List.of(variables.size()));
      earlier.forEach(
          term -> terms.add(Stream.concat(term.stream(), Stream.of(variables.size())).toList()));
      variables.add(new FormulaParser.Variable(name, 1));
    }
    terms.sort(Comparator.comparingInt(List::size));
    return new Formula(
        quote(response) + " ~ " + (factors.isEmpty() ? right : right.add(groups.toString())),
        new FormulaParser.Parsed(response, variables, Set.copyOf(factors), true, terms, List.of()));
  }

  /** Returns this formula without its last term, which is the highest interaction. */
  Formula withoutLastTerm() {
    List<List<Integer>> terms = parsed.terms();
    String last =
        terms.get(terms.size() - 1).stream()
            .map(i -> quote(parsed.variables().get(i).column()))
            .collect(Collectors.joining(":"));
    return new Formula(
        text + " - " + last,
        new FormulaParser.Parsed(
            response(),
            parsed.variables(),
            parsed.factors(),
            true,
            terms.subList(0, terms.size() - 1),
            List.of()));
  }

  /** Returns the text with another {@code Error()} in place of any that it has. */
  String withError(String strata) {
    String error = "Error(" + strata + ")";
    int start = -1;
    int depth = 0;
    for (MatchResult token : TOKEN.matcher(text).results().toList()) {
      if (start < 0) {
        start =
            token.group().equals("Error")
                    && text.substring(token.end()).stripLeading().startsWith("(")
                ? token.start()
                : -1;
      } else if (token.group().equals("(")) {
        depth++;
      } else if (token.group().equals(")")) {
        depth--;
        if (depth == 0) {
          return text.substring(0, start) + error + text.substring(token.end());
        }
      }
    }
    return text + " + " + error;
  }

  /** Returns the text with a covariate's powers up to a degree, wherever it stands. */
  String withPowers(String covariate, int degree) {
    int right = text.indexOf('~') + 1;
    String powers = "powers(" + quote(covariate) + ", " + degree + ")";
    String plain =
        text.substring(right)
            .replaceAll(
                "(?iu)powers\\s*\\(\\s*("
                    + Pattern.quote(quote(covariate))
                    + ")\\s*,\\s*[0-9]+\\s*\\)",
                "$1");
    return text.substring(0, right)
        + TOKEN
            .matcher(plain)
            .replaceAll(
                token ->
                    Matcher.quoteReplacement(
                        token.group().equalsIgnoreCase(quote(covariate))
                                || token.group().equalsIgnoreCase("`" + covariate + "`")
                            ? powers
                            : token.group()));
  }

  FormulaParser.Parsed parsed() {
    return parsed;
  }

  /** {@return whether the other is a formula with the same text} */
  @Override
  public boolean equals(Object other) {
    return other instanceof Formula that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** {@return the text} */
  @Override
  public String toString() {
    return text;
  }
}
