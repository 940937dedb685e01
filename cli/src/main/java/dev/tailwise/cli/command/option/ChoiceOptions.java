package dev.tailwise.cli.command.option;

import dev.tailwise.data.DataFile;
import dev.tailwise.summary.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose rows, groups, columns and the scale. */
final class ChoiceOptions {

  @Option(
      names = "--where",
      order = 124,
      paramLabel = "TEST",
      description = "Keep the rows where COL=A,B; also !=, <, <=, > and >=. May be repeated.")
  private List<String> tests = new ArrayList<>();

  @Option(
      names = "--levels",
      order = 125,
      paramLabel = "A,B",
      description = "Keep these groups, in this order. With several factors: COL=A,B.")
  private List<String> levels = new ArrayList<>();

  @Option(
      names = "--drop",
      order = 126,
      paramLabel = "A,B",
      description = "Leave these columns out of every choice.")
  private List<String> dropped = new ArrayList<>();

  @Option(
      names = "--transform",
      order = 127,
      paramLabel = "SCALE",
      description = "Analyse the measurements' log, log10, sqrt or logit.")
  private @Nullable Transform transform;

  boolean isGiven() {
    return !tests.isEmpty() || !levels.isEmpty() || !dropped.isEmpty() || transform != null;
  }

  Optional<Transform> transform() {
    return Optional.ofNullable(transform);
  }

  DataFile applyTo(DataFile whole) {
    DataFile file = whole.withDropped(dropped.toArray(String[]::new));
    for (String test : tests) {
      file = file.withWhere(test);
    }
    for (String list : levels) {
      file = file.withLevels(list);
    }
    return transform == null ? file : file.withTransform(transform);
  }
}
