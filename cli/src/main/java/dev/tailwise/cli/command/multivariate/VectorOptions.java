package dev.tailwise.cli.command.multivariate;

import dev.tailwise.cli.command.option.CountOption;
import dev.tailwise.cli.command.option.VariableColumns;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that find several variables, and their groups, in a file. */
@Under(Heading.COLUMNS)
final class VectorOptions {
  @Option(
      names = "--columns",
      paramLabel = "A,B",
      description = "The variables (default: every numeric column).")
  private List<String> columns = new ArrayList<>();

  @Option(names = "--group", paramLabel = "COL", description = "The column that labels the groups.")
  private @Nullable String group;

  @Mixin private final CountOption count = new CountOption();

  boolean hasGroup() {
    return group != null;
  }

  /** Returns the column of {@code --group}, or else the file's only text column that is free. */
  Column groupColumn(Header header, List<Column> taken, String cure) {
    if (group != null) {
      return header.find(group);
    }
    List<Column> text =
        header.columnsExcept(taken).stream().filter(column -> !column.numeric()).toList();
    Refusal.unless(
        text.size() == 1,
        "it is not clear which column labels the groups",
        header.listedAfter(cure + " "));
    return text.get(0);
  }

  Plan<Vectors> plan(
      Header header,
      List<Column> taken,
      @Nullable Column labels,
      Function<Vectors, Document> report) {
    Column weight = count.column(header);
    List<Column> used = new ArrayList<>(taken);
    Stream.of(labels, weight).filter(Objects::nonNull).forEach(used::add);
    List<Column> variables = VariableColumns.choose(header, columns, used);
    return Plan.of(() -> new Vectors(variables, labels, weight).withObservations(), report);
  }
}
