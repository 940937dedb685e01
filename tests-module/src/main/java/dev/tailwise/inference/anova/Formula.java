package dev.tailwise.inference.anova;

import dev.tailwise.inference.anova.internal.FormulaParser;
import java.util.List;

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
  private final String text;
  private final FormulaParser.Parsed parsed;

  private Formula(String text) {
    this.text = text.strip();
    parsed = FormulaParser.parse(text);
  }

  /**
   * {@return the formula that a text gives}
   *
   * @param text up to 10,000 characters, with parentheses up to 20 deep, that make up to 500 terms
   * @throws IllegalArgumentException that names the place of a mistake
   */
  public static Formula parse(String text) {
    return new Formula(text);
  }

  /**
   * {@return a column's name as a formula needs it: in back quotes, unless it is a plain word}
   *
   * @param name any name
   */
  public static String quote(String name) {
    return FormulaParser.NAME.matcher(name).matches() && !name.equals(".")
        ? name
        : "`" + name.replace("\\", "\\\\").replace("`", "\\`") + "`";
  }

  /** {@return the name on the left side} */
  public String response() {
    return parsed.response();
  }

  /** {@return the names on the right side, in order of appearance} */
  public List<String> columns() {
    return parsed.variables().stream().map(FormulaParser.Variable::column).distinct().toList();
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
