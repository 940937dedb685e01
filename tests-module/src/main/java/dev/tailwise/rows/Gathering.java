package dev.tailwise.rows;

import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Columns;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.rows.scan.Scan;
import dev.tailwise.rows.scan.Scannable;
import dev.tailwise.rows.sink.Categories;
import dev.tailwise.rows.sink.Cells;
import dev.tailwise.rows.sink.Crossings;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.rows.sink.Layout;
import dev.tailwise.rows.sink.PairedColumns;
import dev.tailwise.rows.sink.Samples;
import dev.tailwise.rows.sink.SubjectTable;
import dev.tailwise.rows.sink.Subjects;
import dev.tailwise.rows.sink.Tally;
import dev.tailwise.rows.sink.Vectors;
import dev.tailwise.summary.Counts;
import dev.tailwise.summary.CrossCounts;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.VectorSummary;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills the sinks behind the methods of {@link Rows}, and passes on what was noticed. */
final class Gathering {
  private final Scannable rows;

  Gathering(Scannable rows) {
    this.rows = rows;
  }

  GroupedData groups(String value, List<String> factors, Keep keep) {
    List<String> names = Stream.concat(Stream.of(value), factors.stream()).toList();
    if (factors.size() == 1) {
      return groups(names, found -> new Layout.Stacked(found.get(0), found.get(1), null), keep);
    }
    Cells cells =
        read(
            names,
            found ->
                new Cells(
                    new Layout.Stacked(found.get(0), null, null),
                    found.subList(1, found.size()),
                    keep));
    GroupedData data = cells.data();
    requireSome(data.count(), names);
    return data;
  }

  GroupedData columnGroups(List<String> columns) {
    return groups(columns, found -> new Layout.Wide(found, null), Keep.EVERYTHING);
  }

  SubjectTable subjects(String value, String condition, String subject) {
    Subjects read =
        read(
            List.of(value, condition, subject),
            found ->
                new Subjects(Subjects.Source.stacked(found.get(0), found.get(1), found.get(2))));
    SubjectTable table = new SubjectTable(read, SubjectTable.Mode.CONDITIONS);
    table.warnings().forEach(this::tell);
    Refusal.unless(
        !table.complete().isEmpty(),
        "no subject has a value for each of " + Names.list(table.conditions()),
        "");
    return table;
  }

  Pairs pairs(String first, String second) {
    return read(
            List.of(first, second),
            found -> new PairedColumns(found.get(0), found.get(1), null, Keep.EVERYTHING))
        .pairs();
  }

  /** Takes the column of categories, and perhaps then that of counts. */
  Counts counts(List<String> names) {
    Counts counts =
        read(names, found -> new Categories(found.get(0), optional(found, 1), null)).counts();
    requireSome(counts.categoryCount(), names);
    return counts;
  }

  /** Takes the two columns of categories, and perhaps then that of counts. */
  CrossCounts crossCounts(List<String> names) {
    CrossCounts table =
        read(
                names,
                found ->
                    new Crossings(
                        new Crossings.Stacked(found.get(0), found.get(1), optional(found, 2))))
            .table();
    requireSome(table.cellCount(), names);
    return table;
  }

  Map<String, VectorSummary> vectors(List<String> variables, @Nullable String group) {
    Refusal.unless(!variables.isEmpty(), "no variable was named", "");
    int size = variables.size();
    return read(
            Stream.concat(variables.stream(), Stream.ofNullable(group)).toList(),
            found -> new Vectors(found.subList(0, size), optional(found, size), null))
        .summaries();
  }

  private GroupedData groups(List<String> names, Function<List<Column>, Layout> layout, Keep keep) {
    Samples samples = read(names, found -> new Samples(layout.apply(found), keep));
    samples.warnings().forEach(this::tell);
    requireSome(samples.count(), names);
    return samples.data();
  }

  /** Finds the columns of some names, and reads every row into a sink that is made for them. */
  private <S extends RowSink<S>> S read(List<String> names, Function<List<Column>, S> sinks) {
    try (Scan scan = Scan.of(rows)) {
      List<Column> found = names.stream().map(scan.header()::find).toList();
      Columns.requireDistinct(found);
      Tally<S> tally = scan.read(() -> new Tally<>(sinks.apply(found)));
      Refusal.unless(tally.rows() > 0, scan.name() + " has no rows", "");
      Stream.concat(scan.warnings().stream(), scan.choiceNote().stream())
          .forEach(warning -> Scan.tell(rows, warning));
      Tally.note(tally.skipped()).ifPresent(this::tell);
      return tally.sink();
    }
  }

  private void tell(String warning) {
    Scan.tell(rows, Message.of(warning));
  }

  private static void requireSome(long observations, List<String> names) {
    Refusal.unless(observations > 0, "no row has a value for " + Names.list(names), "");
  }

  private static @Nullable Column optional(List<Column> found, int position) {
    return position < found.size() ? found.get(position) : null;
  }
}
