package dev.tailwise.inference.anova.internal;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The error strata of a balanced experiment (Nelder 1965). Stratum i holds what error term i adds
 * to those before it, and the last holds what varies within all of them.
 */
public final class ErrorStrata {
  private final CellTable table;
  private final List<Term> errors;

  /** The grand mean, and then the error terms up to each in turn. */
  private final List<List<Block>> spans = new ArrayList<>();

  private final List<LeastSquares> fits = new ArrayList<>();

  /**
   * Sets up the strata.
   *
   * @throws DegenerateDataException unless they are balanced
   */
  public ErrorStrata(CellTable table, List<Term> errors) {
    this.table = table;
    this.errors = errors;
    List<Term> terms = Stream.concat(Stream.of(Term.INTERCEPT), errors.stream()).toList();
    for (Term error : terms) {
      requireEqualSizes(error);
      requireOrthogonal(Block.of(List.of(error)), error.name());
      spans.add(Block.of(terms.subList(0, spans.size() + 1)));
      fits.add(LeastSquares.of(table, spans.get(fits.size())));
    }
  }

  /** {@return the number of strata} */
  public int count() {
    return spans.size();
  }

  /** {@return the name of a stratum's error term, or "" for the last} */
  public String name(int stratum) {
    return stratum < errors.size() ? errors.get(stratum).name() : "";
  }

  /**
   * {@return what a model leaves unexplained in each stratum}
   *
   * @param name the term to blame if the model is not orthogonal to the strata
   */
  public List<SumsOfProducts> residuals(List<Block> model, String name) {
    requireOrthogonal(model, name);
    List<SumsOfProducts> rest = new ArrayList<>();
    for (List<Block> span : spans) {
      rest.add(
          LeastSquares.of(table, Stream.concat(span.stream(), model.stream()).toList()).residual());
    }
    for (int i = 0; i + 1 < rest.size(); i++) {
      rest.set(i, rest.get(i).minus(rest.get(i + 1)));
    }
    return rest;
  }

  /**
   * {@return the squared length in each stratum of the vector X·u} These weigh the strata's
   * variances in that of an estimate. The grand mean counts with each outermost error term.
   */
  public BigDecimal[] shares(DesignMatrix design, BigDecimal[] u, BigDecimal squaredLength) {
    BigDecimal[] means = design.cellMeans(u);
    BigDecimal[] reached = new BigDecimal[count() + 1];
    for (int i = 0; i < count(); i++) {
      BigDecimal[] products = fits.get(i).design().productsWith(means);
      reached[i] = Decimals.dot(products, fits.get(i).solve(products));
    }
    reached[count()] = squaredLength;
    BigDecimal[] shares = new BigDecimal[count()];
    for (int i = 0; i < count(); i++) {
      boolean outermost =
          i < errors.size() && errors.subList(0, i).stream().noneMatch(errors.get(i)::contains);
      BigDecimal share =
          reached[i + 1].subtract(outermost ? reached[i].subtract(reached[0]) : reached[i]);
      shares[i] = isNoise(share, squaredLength) ? BigDecimal.ZERO : share;
    }
    return shares;
  }

  private void requireEqualSizes(Term error) {
    Map<List<Integer>, BigDecimal> sizes = table.weights(error.factors());
    Map.Entry<List<Integer>, BigDecimal> least =
        Collections.min(sizes.entrySet(), Map.Entry.comparingByValue());
    Map.Entry<List<Integer>, BigDecimal> most =
        Collections.max(sizes.entrySet(), Map.Entry.comparingByValue());
    Degenerate.unless(
        least.getValue().compareTo(most.getValue()) == 0,
        Reason.UNBALANCED,
        "Error() needs a balanced design, but "
            + table.describe(error.factors(), least.getKey())
            + " has "
            + Digits.count(least.getValue().longValue(), "observation")
            + " and "
            + table.describe(error.factors(), most.getKey())
            + " has "
            + most.getValue()
            + "; leave out the incomplete units, or use a program for mixed models");
  }

  /**
   * Refuses a model that is not orthogonal to the strata. It is orthogonal to a span if the span's
   * projection maps it into itself. One arbitrary vector of the model shows that, since those for
   * which it holds by chance form a subspace.
   */
  public void requireOrthogonal(List<Block> model, String name) {
    LeastSquares fit = LeastSquares.of(table, model);
    Random arbitrary = new Random(1);
    BigDecimal[] coefficients = new BigDecimal[fit.design().columns().size()];
    Arrays.setAll(coefficients, i -> BigDecimal.valueOf(arbitrary.nextInt()));
    BigDecimal[] means = fit.design().cellMeans(coefficients);
    for (int i = 1; i < fits.size(); i++) {
      LeastSquares span = fits.get(i);
      BigDecimal[] sums = span.design().productsWith(means);
      BigDecimal[] projection = span.solve(sums);
      BigDecimal length = Decimals.dot(sums, projection);
      BigDecimal[] products = fit.design().productsWith(span.design().cellMeans(projection));
      Degenerate.unless(
          isNoise(length.subtract(Decimals.dot(products, fit.solve(products))), length),
          Reason.UNBALANCED,
          "Error() needs a balanced design, but "
              + name
              + " is neither constant within each "
              + name(i - 1)
              + " nor spread alike over them; make "
              + name(i - 1)
              + " an ordinary term, or use a program for mixed models");
    }
  }

  private boolean isNoise(BigDecimal part, BigDecimal whole) {
    return part.abs().scaleByPowerOfTen(table.digits() - 20).compareTo(whole) <= 0;
  }
}
