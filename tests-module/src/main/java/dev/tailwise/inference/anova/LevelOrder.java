package dev.tailwise.inference.anova;

import dev.tailwise.inference.Note;
import dev.tailwise.message.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The levels that the rows had, over which a trend runs.
 *
 * @param levels each factor's labels in order, with those that have no values
 * @param guessed the factors whose order is only that of the rows
 */
record LevelOrder(Map<String, List<String>> levels, Set<String> guessed) {
  /** For data that a program put in order itself. */
  static final LevelOrder NONE = new LevelOrder(Map.of(), Set.of());

  /** Returns this order for a fit, whose own levels serve where none was lost. */
  LevelOrder of(FittedModel fit) {
    Map<String, List<String>> all = new HashMap<>();
    for (String factor : factors(fit)) {
      all.put(
          factor,
          lost(fit, factor).isEmpty()
              ? fit.levels(factor)
              : levels.getOrDefault(factor, List.of()));
    }
    return new LevelOrder(all, guessed);
  }

  /** Returns a warning for each factor with levels that the fit lacks. */
  List<Note> warnings(FittedModel fit, boolean ofSubjects) {
    List<String> factors = factors(fit);
    return factors.stream()
        .filter(factor -> !lost(fit, factor).isEmpty())
        .map(
            factor ->
                Note.warning(
                    "Left out for having no "
                        + (ofSubjects
                            ? "complete subject"
                            : fit.model.covariates().isEmpty() ? "values" : "complete row")
                        + ": "
                        + (factors.size() > 1 ? factor + " = " : "")
                        + Names.list(lost(fit, factor))
                        + "."))
        .toList();
  }

  private List<String> lost(FittedModel fit, String factor) {
    Set<String> kept = Set.copyOf(fit.levels(factor));
    return levels.getOrDefault(factor, List.of()).stream()
        .filter(level -> !kept.contains(level))
        .toList();
  }

  private static List<String> factors(FittedModel fit) {
    return Stream.concat(fit.fixedFactors().stream(), fit.within.names().stream()).toList();
  }
}
