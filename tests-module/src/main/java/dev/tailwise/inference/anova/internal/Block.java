package dev.tailwise.inference.anova.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A term, and how its columns are coded.
 *
 * @param contrasted the factors that get a column for each level but one; the others get one for
 *     each level
 * @param sumToZero whether the level without a column is the last, coded −1 in all the columns,
 *     rather than the first, coded 0
 * @param absorbable whether the model spans the indicators of all the term's cells, so that those
 *     may replace its columns and the columns of every term that it contains
 */
public record Block(Term term, List<Integer> contrasted, boolean sumToZero, boolean absorbable) {
  /** {@return terms, each coded against its first levels where earlier terms supply those} */
  public static List<Block> of(List<Term> terms) {
    return terms.stream()
        .map(term -> new Block(term, contrasted(term, terms), false, term.isCategorical()))
        .toList();
  }

  /** {@return terms in sum-to-zero contrasts, less the columns of one of them} */
  static List<Block> without(List<Term> terms, Term dropped) {
    return terms.stream()
        .filter(term -> !term.equals(dropped))
        .map(
            term ->
                new Block(
                    term,
                    contrasted(term, terms),
                    true,
                    term.isCategorical() && !term.contains(dropped)))
        .toList();
  }

  /**
   * A factor needs a column less if the term without it is spanned already (Chambers and Hastie
   * 1992).
   */
  private static List<Integer> contrasted(Term term, List<Term> terms) {
    List<Term> earlier = terms.subList(0, terms.indexOf(term));
    return term.factors().stream()
        .filter(
            factor ->
                earlier.stream()
                    .anyMatch(
                        other ->
                            other.covariates().equals(term.covariates())
                                && term.factors().stream()
                                    .allMatch(
                                        rest ->
                                            rest.equals(factor) || other.factors().contains(rest))))
        .toList();
  }

  /**
   * Returns the combinations of levels whose columns are not zero at the given one, with their
   * signs.
   */
  Map<List<Integer>, Integer> codes(List<Integer> levels, CellTable table) {
    Map<List<Integer>, Integer> codes = Map.of(levels, 1);
    for (int i = 0; i < levels.size(); i++) {
      int factor = term.factors().get(i);
      int omitted = sumToZero ? table.levels(factor).size() - 1 : 0;
      if (levels.get(i) == omitted && contrasted.contains(factor)) {
        Map<List<Integer>, Integer> expanded = new HashMap<>();
        for (Map.Entry<List<Integer>, Integer> code : codes.entrySet()) {
          for (int level = 0; level < omitted; level++) {
            List<Integer> other = new ArrayList<>(code.getKey());
            other.set(i, level);
            expanded.put(other, -code.getValue());
          }
          DesignMatrix.requireFewColumns(expanded.size());
        }
        codes = expanded;
      }
    }
    return codes;
  }
}
