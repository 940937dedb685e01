package dev.tailwise.cli.report.figure;

import java.util.List;

/** An axis. If it has categories, they name the positions 0, 1, 2 and so on. */
public record Axis(String label, List<String> categories) {
  public static Axis numeric(String label) {
    return new Axis(label, List.of());
  }
}
