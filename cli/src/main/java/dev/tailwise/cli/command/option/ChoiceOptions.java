package dev.tailwise.cli.command.option;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.DataFile;
import dev.tailwise.summary.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose rows, groups, columns and the scale. */
@Under(Heading.CHOOSING)
final class ChoiceOptions {

  @Option(
      names = "--where",
      paramLabel = "TEST",
      description =
          "Keep the rows that meet a test, as in dose=1,2 or 'age>=18'; also !=, <, <= and >. If it is repeated, all must hold.")
  private List<String> tests = new ArrayList<>();

  @Option(
      names = "--levels",
      paramLabel = "A,B",
      description = "Keep these groups, in this order. With several factors: COL=A,B.")
  private List<String> levels = new ArrayList<>();

  @Option(
      names = "--drop",
      paramLabel = "A,B",
      description = "Leave these columns out when columns are picked automatically.")
  private List<String> dropped = new ArrayList<>();

  @Option(
      names = "--transform",
      paramLabel = "SCALE",
      description =
          "Analyse the measurements' log, log10, sqrt or logit. Not for counts or summaries.")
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
