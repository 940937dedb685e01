package dev.tailwise.benchmarks.fuzz;

import dev.tailwise.chart.Baseline;
import java.nio.charset.StandardCharsets;

/** Any text is refused as a baseline, or gives one that can be saved and restored unchanged. */
public final class BaselineFuzzer {
  private BaselineFuzzer() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    String saved;
    try {
      saved = Baseline.parse(new String(input, StandardCharsets.UTF_8)).toJson();
    } catch (IllegalArgumentException refused) {
      return;
    }
    if (!Baseline.parse(saved).toJson().equals(saved)) {
      throw new AssertionError("a baseline changed on its way through a file");
    }
  }
}
