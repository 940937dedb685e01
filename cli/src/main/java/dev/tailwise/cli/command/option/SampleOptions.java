package dev.tailwise.cli.command.option;

import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.message.Change;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Timestamp;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.rows.sink.Layout;
import dev.tailwise.rows.sink.PairedColumns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that find groups of one measurement in a file, and the choice made without them. */
@Under(Heading.COLUMNS)
public final class SampleOptions {
  private static final String HOW =
      "Name them with --value COL --group COL, or with --columns A,B if each group has a column. ";

  @Option(
      names = "--value",
      paramLabel = "COL",
      description = "The column of measurements. Several, with commas, run a test each.")
  private List<String> values = new ArrayList<>();

  @Option(names = "--group", paramLabel = "COL", description = "The column that labels the groups.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      description = "Instead of --value and --group: a column for each group or condition.")
  private List<String> columns = new ArrayList<>();

  @Mixin private final CountOption count = new CountOption();

  /** Returns whether any of these flags was given. */
  public boolean isGiven() {
    return hasGroup() || isWide() || !values.isEmpty() || count.isGiven();
  }

  /** Returns whether {@code --group} was given. */
  public boolean hasGroup() {
    return !groups.isEmpty();
  }

  /** Returns whether {@code --columns} was given. */
  public boolean isWide() {
    return !columns.isEmpty();
  }

  /** Returns the columns of {@code --group}. */
  public List<Column> groupColumns(Header header) {
    return header.findAll(groups);
  }

  /** Returns the columns of {@code --columns}, which excludes the flags for long data. */
  public List<Column> wideColumns(Header header) {
    requireOneShape();
    return header.findAll(columns);
  }

  /** Returns the columns of {@code --columns}, or else the numeric ones that have no other role. */
  public List<Column> conditionColumns(Header header, List<Column> taken) {
    Refusal.unless(
        values.isEmpty(),
        "--within is for wide data, and --value is for long data",
        "Name the conditions with --columns A,B,C.");
    List<Column> used = used(header, taken);
    List<Column> found =
        isWide()
            ? header.findAll(columns)
            : header.columnsExcept(used).stream()
                .filter(column -> column.numeric() && !header.isNamedAsIdentifier(column))
                .toList();
    Header.requireDistinct(Stream.concat(used.stream(), found.stream()).distinct().toList());
    Refusal.unless(
        Collections.disjoint(used, found),
        "a column of --columns has another role too",
        "Give each column one role.");
    return found;
  }

  /** Returns whether {@code --value} was given. */
  public boolean hasValue() {
    return !values.isEmpty();
  }

  /** Returns the column of {@code --count}. */
  public @Nullable Column countColumn(Header header) {
    return count.column(header);
  }

  /**
   * Returns the columns of {@code --value}, or else the only numeric one that has no other role.
   */
  public List<Column> valueColumns(Header header, List<Column> taken) {
    List<Column> used = used(header, taken);
    List<Column> found =
        values.isEmpty()
            ? header.columnsExcept(used).stream().filter(Column::numeric).toList()
            : header.findAll(values);
    Refusal.unless(
        !values.isEmpty() || found.size() == 1,
        "it is not clear which columns to use",
        header.listedAfter(HOW));
    Header.requireDistinct(Stream.concat(used.stream(), found.stream()).toList());
    return found;
  }

  /**
   * Returns the layouts of data in groups. Without {@code --group}, the file must leave one column,
   * or one of labels.
   */
  public List<Layout> grouped(Header header, List<Column> taken) {
    if (isWide() || hasGroup()) {
      return asGiven(header, taken);
    }
    List<Column> measurements = valueColumns(header, taken);
    List<Column> rest = new ArrayList<>(header.columnsExcept(used(header, taken)));
    rest.removeAll(measurements);
    if (rest.size() > 1) {
      rest.removeIf(column -> !couldLabelGroups(header, column));
    }
    Refusal.unless(
        rest.size() == 1,
        "it is not clear which column labels the groups",
        header.listedAfter(HOW));
    return stacked(header, measurements, rest.get(0));
  }

  /** Returns the layouts that the flags name. Without {@code --group}, long data are one group. */
  public List<Layout> asGiven(Header header, List<Column> taken) {
    if (isWide()) {
      List<Column> wide = wideColumns(header);
      Header.requireDistinct(Stream.concat(used(header, taken).stream(), wide.stream()).toList());
      return List.of(new Layout.Wide(wide, countColumn(header)));
    }
    List<Column> factors = groupColumns(header);
    requireOneFactor(header);
    return stacked(header, valueColumns(header, taken), factors.isEmpty() ? null : factors.get(0));
  }

  /** Plans the analysis of the pairs in two columns, which the file may leave as the only two. */
  public Plan<PairedColumns> paired(
      Header header, List<Column> taken, Keep keep, Function<PairedColumns, Document> report) {
    List<Column> pair =
        isWide() || hasGroup() || !values.isEmpty()
            ? wideColumns(header)
            : header.columnsExcept(used(header, taken)).stream().filter(Column::numeric).toList();
    Refusal.unless(
        pair.size() == 2,
        "paired data need two columns, with a pair in each row",
        header.listedAfter("Name them with --columns A,B. "));
    Header.requireDistinct(pair);
    Column weight = countColumn(header);
    return Plan.of(() -> new PairedColumns(pair.get(0), pair.get(1), weight, keep), report);
  }

  /** Refuses long data whose pairs no {@code --subject} identifies. */
  public void requireNoGroup(Change forIndependentGroups) {
    Refusal.unless(
        !hasGroup(),
        "it is not clear which values form a pair: that takes --subject COL, or two --columns",
        forIndependentGroups);
  }

  /** Returns the layouts by which the rows of one cell of a factorial design are read. */
  public List<Layout> ungrouped(Header header, List<Column> taken) {
    requireOneShape();
    return stacked(header, valueColumns(header, taken), null);
  }

  /** Returns the layout of a file with the columns group, n, mean and sd. */
  public List<Layout> summarised(Header header) {
    requireOneFactor(header);
    return List.of(summarisedCells(header));
  }

  /** Returns the same for a file that may have several factors in place of the column group. */
  public Layout.Summarised summarisedCells(Header header) {
    Refusal.unless(
        values.isEmpty() && !isWide() && !count.isGiven(),
        "--summary reads the columns group, n, mean and sd",
        "Leave out --value, --columns and --count.");
    Column group = hasGroup() ? groupColumns(header).get(0) : header.find("group");
    return new Layout.Summarised(group, header.find("n"), header.find("mean"), header.find("sd"));
  }

  /**
   * Returns whether a column holds texts that recur, and that are neither times nor names of
   * subjects.
   */
  private static boolean couldLabelGroups(Header header, Column column) {
    List<String> cells =
        header.firstCells(column).stream().filter(cell -> !cell.isEmpty()).toList();
    return !column.numeric()
        && !header.isNamedAsIdentifier(column)
        && Set.copyOf(cells).size() < cells.size()
        && !cells.stream().allMatch(Timestamp::isTimestamp);
  }

  private void requireOneFactor(Header header) {
    Refusal.unless(groupColumns(header).size() <= 1, "this test takes one --group column", "");
  }

  private void requireOneShape() {
    Refusal.unless(
        !isWide() || (values.isEmpty() && groups.isEmpty()),
        "--columns is for wide data, and --value and --group are for long data",
        "Use one or the other.");
  }

  private List<Layout> stacked(Header header, List<Column> measurements, @Nullable Column group) {
    Column weight = countColumn(header);
    return measurements.stream()
        .<Layout>map(value -> new Layout.Stacked(value, group, weight))
        .toList();
  }

  private List<Column> used(Header header, List<Column> taken) {
    List<Column> used = new ArrayList<>(taken);
    used.addAll(groupColumns(header));
    Stream.ofNullable(countColumn(header)).forEach(used::add);
    return used;
  }
}
