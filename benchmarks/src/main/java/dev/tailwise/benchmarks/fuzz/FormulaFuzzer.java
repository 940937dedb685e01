package dev.tailwise.benchmarks.fuzz;

import dev.tailwise.inference.anova.Formula;
import dev.tailwise.inference.anova.LinearModel;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.inference.anova.ModelData;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.IntStream;

/** Any text is refused as a formula, or gives a model that fits small data or refuses them. */
public final class FormulaFuzzer {
  private static final int ROWS = 24;

  private FormulaFuzzer() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    try {
      Formula formula = Formula.parse("y~" + new String(input, StandardCharsets.UTF_8));
      LinearModel model =
          LinearModel.of(
              formula,
              formula.columns().stream().filter(name -> name.hashCode() % 2 == 0).toList());
      ModelData data = model.emptyData();
      Random random = new Random(input.length);
      for (int row = 0; row < ROWS; row++) {
        int number = row;
        data.add(
            IntStream.range(0, data.factors().size())
                .mapToObj(i -> "level " + (number >> i % 3 & 1))
                .toList(),
            random.ints(data.numbers().size(), -9, 10).asDoubleStream().toArray());
      }
      LinearModelResult result = model.test(data);
      if (result.conclusion(0.05).isEmpty()
          || result.notes().stream().anyMatch(note -> note.text().isEmpty())) {
        throw new AssertionError("a result has nothing to say");
      }
    } catch (IllegalArgumentException refused) {
      if (refused instanceof NumberFormatException) {
        throw refused;
      }
    }
  }
}
