package dev.tailwise.inference.anova.internal;

import dev.tailwise.internal.Require;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a formula in the notation of Wilkinson and Rogers (1973), as R writes it.
 *
 * <pre>
 * formula = name "~" sum
 * sum     = ["-"] product {("+" | "-") product}
 * product = joint {("*" | "/") joint}
 * joint   = power {":" power}
 * power   = atom {"^" number}
 * atom    = name | "factor(" name ")" | "powers(" name "," number ")" | "(" sum ")"
 * </pre>
 *
 * <p>The outermost sum may also hold 0, 1 and {@code Error(sum)}.
 */
public final class FormulaParser {
  /** The most characters in a formula. */
  public static final int MAX_LENGTH = 10_000;

  /** The most terms in a formula, and in any part of it. */
  public static final int MAX_TERMS = 500;

  /** A name that needs no back quotes. */
  public static final Pattern NAME = Pattern.compile("[\\p{L}_.][\\p{L}\\p{M}\\p{N}_.]*");

  private static final int MAX_DEPTH = 20;
  private static final int MAX_POWER = 20;
  private static final int MAX_WORK = 2_000_000;
  private static final int SHOWN = 20;

  /** The rest of a random effect as lme4 writes it, such as (1 | block), after its parenthesis. */
  private static final Pattern RANDOM = Pattern.compile("[^()|`]*+\\|++([^()|]++)\\)");

  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}(?![\\p{L}\\p{N}_.])");

  /** A column, or its powers from 1 to a degree. */
  public record Variable(String column, int degree) {}

  /**
   * What a formula says. A term lists positions among the variables, and lower orders come first.
   *
   * @param factors the columns that stand in {@code factor()} or {@code Error()}
   */
  public record Parsed(
      String response,
      List<Variable> variables,
      Set<String> factors,
      boolean intercept,
      List<List<Integer>> terms,
      List<List<Integer>> errors) {}

  private final String text;
  private final List<Variable> variables = new ArrayList<>();
  private final Set<String> factors = new HashSet<>();
  private Set<BitSet> errors = Set.of();
  private String response = "";
  private boolean intercept = true;
  private boolean inError;
  private int at;
  private int work;

  private FormulaParser(String text) {
    this.text = text;
  }

  /**
   * {@return what a formula says}
   *
   * @throws IllegalArgumentException that names the place of a mistake
   */
  public static Parsed parse(String text) {
    Require.that(
        text.length() <= MAX_LENGTH, "a formula has at most " + MAX_LENGTH + " characters");
    return new FormulaParser(text).formula();
  }

  /** {@return a column's name in back quotes, unless it is a plain word} */
  public static String quote(String name) {
    return NAME.matcher(name).matches() && !name.equals(".")
        ? name
        : "`" + name.replace("\\", "\\\\").replace("`", "\\`") + "`";
  }

  private Parsed formula() {
    response = name();
    expect(!peek('('), "the left side must be a single column, without a function");
    expect(take('~'), "a ~ must follow the measurement, as in y ~ a + b");
    Set<BitSet> terms = sum(0);
    expect(!peek(')'), "this ) closes nothing");
    expect(
        at == text.length(),
        "one of + - * : / ^ is missing; a name with spaces or signs needs `back quotes`");
    for (Variable variable : variables) {
      Require.that(
          variable.degree() == 1 || !factors.contains(variable.column()),
          "the formula asks for powers of \"" + variable.column() + "\", which is a factor");
    }
    return new Parsed(
        response,
        List.copyOf(variables),
        Set.copyOf(factors),
        intercept,
        ordered(terms),
        ordered(errors));
  }

  private Set<BitSet> sum(int depth) {
    expect(depth <= MAX_DEPTH, "parentheses may be nested " + MAX_DEPTH + " deep");
    Set<BitSet> terms = new LinkedHashSet<>();
    boolean adding = !take('-');
    do {
      if (depth > 0 || !special(adding)) {
        Set<BitSet> part = product(depth);
        if (adding) {
          terms = union(terms, part);
        } else {
          terms.removeAll(part);
        }
      }
      adding = take('+');
    } while (adding || take('-'));
    return terms;
  }

  /** Reads a 0, a 1 or the error strata, if one of them comes next. */
  private boolean special(boolean adding) {
    int start = skipSpaces();
    String number = match(NUMBER);
    if (number.equals("0") || number.equals("1")) {
      intercept = adding == number.equals("1");
      return true;
    } else if (number.isEmpty() && match(NAME).equals("Error") && take('(')) {
      expectAt(start, adding && errors.isEmpty(), "a formula adds one Error() at most");
      inError = true;
      errors = sum(1);
      inError = false;
      close();
      return true;
    }
    at = start;
    return false;
  }

  private Set<BitSet> product(int depth) {
    Set<BitSet> left = joint(depth);
    for (boolean crossed = take('*'); crossed || take('/'); crossed = take('*')) {
      Set<BitSet> right = joint(depth);
      BitSet all = new BitSet();
      left.forEach(all::or);
      left =
          crossed
              ? union(union(left, right), interactions(left, right))
              : union(left, interactions(Set.of(all), right));
    }
    return left;
  }

  private Set<BitSet> joint(int depth) {
    Set<BitSet> left = power(depth);
    while (take(':')) {
      left = interactions(left, power(depth));
    }
    return left;
  }

  private Set<BitSet> power(int depth) {
    int start = skipSpaces();
    Set<BitSet> terms = atom(depth);
    while (take('^')) {
      int order = number();
      expectAt(
          start,
          terms.size() > 1,
          "^ crosses several terms, as in (a + b + c)^2; for x and x², write powers(x, 2)");
      Set<BitSet> base = terms;
      for (int i = 1; i < order; i++) {
        terms = union(terms, interactions(base, terms));
      }
    }
    return terms;
  }

  private Set<BitSet> atom(int depth) {
    if (take('(')) {
      Matcher random = RANDOM.matcher(text).region(at, text.length());
      if (random.lookingAt()) {
        expectAt(
            at - 1,
            false,
            "random effects are not written with |; in a balanced design, add Error("
                + random.group(1).strip()
                + ") instead");
      }
      Set<BitSet> terms = sum(depth + 1);
      close();
      return terms;
    }
    int start = skipSpaces();
    String column = name();
    int degree = 1;
    if (take('(')) {
      String function = column;
      expectAt(
          start,
          !function.equals("Error"),
          "Error() must be added to the whole, as in y ~ a + Error(b)");
      expectAt(
          start,
          function.equals("factor") || function.equals("powers"),
          "the only functions are factor(x), powers(x, k) and Error()" + insteadOf(function));
      column = name();
      if (function.equals("factor")) {
        factors.add(column);
      } else {
        expect(take(','), "a comma and the highest power must follow, as in powers(x, 2)");
        degree = number();
      }
      close();
    }
    expectAt(start, !column.equals(response), "the measurement cannot stand on both sides");
    if (inError) {
      factors.add(column);
    }
    Variable variable = new Variable(column, degree);
    if (!variables.contains(variable)) {
      variables.add(variable);
    }
    BitSet term = new BitSet();
    term.set(variables.indexOf(variable));
    return Set.of(term);
  }

  /** Returns what stands for one of R's functions, as the end of a sentence. */
  private static String insteadOf(String function) {
    return switch (function) {
      case "I", "poly" -> "; for x and x², write powers(x, 2) in place of both";
      case "as.factor", "ordered", "C" -> "; write factor(x)";
      default -> "; other values need a column of their own";
    };
  }

  private String name() {
    int start = skipSpaces();
    if (!take('`')) {
      String name = match(NAME);
      expect(
          !name.isEmpty(),
          "a column's name is missing; one that starts with a digit or a sign needs `back quotes`");
      expectAt(start, !name.equals("."), "name each column in place of the dot");
      return name;
    }
    StringBuilder name = new StringBuilder();
    while (at < text.length() && text.charAt(at) != '`') {
      at += text.charAt(at) == '\\' && at + 1 < text.length() ? 1 : 0;
      name.append(text.charAt(at++));
    }
    expectAt(start, take('`'), "this back quote is never closed");
    expectAt(start, name.length() > 0, "the name is empty");
    return name.toString();
  }

  private int number() {
    int start = skipSpaces();
    int value = Integer.parseInt("0" + match(NUMBER));
    expectAt(
        start,
        value >= 1 && value <= MAX_POWER,
        "a whole number from 1 to " + MAX_POWER + " must stand here");
    return value;
  }

  private Set<BitSet> union(Set<BitSet> left, Set<BitSet> right) {
    Set<BitSet> all = new LinkedHashSet<>(left);
    all.addAll(right);
    requireFew(all, left.size() + right.size());
    return all;
  }

  private Set<BitSet> interactions(Set<BitSet> left, Set<BitSet> right) {
    Set<BitSet> all = new LinkedHashSet<>();
    for (BitSet first : left) {
      for (BitSet second : right) {
        BitSet both = (BitSet) first.clone();
        both.or(second);
        all.add(both);
      }
      requireFew(all, right.size());
    }
    return all;
  }

  private void requireFew(Set<BitSet> terms, int steps) {
    work += steps;
    expect(
        terms.size() <= MAX_TERMS,
        "by here there are more than " + MAX_TERMS + " terms, which is the limit");
    expect(work <= MAX_WORK, "by here the formula repeats its terms too often to be expanded");
  }

  private static List<List<Integer>> ordered(Set<BitSet> terms) {
    return terms.stream()
        .sorted(Comparator.comparingInt(BitSet::cardinality))
        .map(term -> term.stream().boxed().toList())
        .toList();
  }

  private String match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(skipSpaces(), text.length());
    if (!matcher.lookingAt()) {
      return "";
    }
    at = matcher.end();
    return matcher.group();
  }

  private int skipSpaces() {
    while (at < text.length()
        && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
      at++;
    }
    return at;
  }

  private boolean peek(char symbol) {
    return skipSpaces() < text.length() && text.charAt(at) == symbol;
  }

  private boolean take(char symbol) {
    boolean found = peek(symbol);
    at += found ? 1 : 0;
    return found;
  }

  private void close() {
    expect(take(')'), "a ) is missing");
  }

  private void expect(boolean condition, String mistake) {
    expectAt(at, condition, mistake);
  }

  private void expectAt(int place, boolean condition, String mistake) {
    if (!condition) {
      int[] rest = text.substring(place).codePoints().limit(SHOWN + 1).toArray();
      String where =
          rest.length == 0
              ? "its end"
              : "character "
                  + (text.codePointCount(0, place) + 1)
                  + ", \""
                  + new String(rest, 0, Math.min(rest.length, SHOWN))
                  + (rest.length > SHOWN ? "…\"" : "\"");
      throw new IllegalArgumentException("in the formula at " + where + ": " + mistake);
    }
  }
}
