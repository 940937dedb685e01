package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Baseline;
import dev.tailwise.cli.command.option.SubgroupBy;
import dev.tailwise.cli.command.option.SubgroupOptions;
import dev.tailwise.cli.command.option.VariableColumns;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.cli.message.Flags;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.data.table.Header;
import dev.tailwise.message.Change;
import dev.tailwise.message.Given;
import dev.tailwise.message.Key;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The flags that say how a file's rows make points. A baseline remembers them as its properties.
 */
@Under(Heading.COLUMNS)
final class PointOptions {
  private static final String LABEL = "label_column";
  private static final String SUBGROUP = "subgroup_column";
  private static final String BY = "subgroup_by";
  private static final String SIZE = "subgroup_size";
  private static final String EXTENT = "counted_among";

  /** The start of the keys filter_1, filter_2 and so on. */
  private static final String FILTER = "filter_";

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      description = "The variables (default: every numeric column without another role).")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--label",
      paramLabel = "COL",
      description = "The column that names the points (default: their numbers).")
  private @Nullable String label;

  @Option(
      names = "--by",
      paramLabel = "COL",
      description = "Keep a baseline for each product, grade or mode that this column names.")
  private @Nullable String level;

  @Option(
      names = "--of",
      paramLabel = "COL|N",
      description =
          "For p, np and u: the items or material that each count is of, as a column or one number.")
  private @Nullable String extent;

  @Mixin private final SubgroupOptions subgroups = new SubgroupOptions();

  /** Returns the layout of past data, or of data whose parameters the flags give. */
  PointLayout layout(Header header) {
    PointLayout roles = roles(header, Map.of(), level);
    return roles.withVariables(VariableColumns.choose(header, columns, roles.others()));
  }

  /** Returns the part of a baseline that {@code --columns} names for a chart of one variable. */
  Baseline select(Baseline baseline) {
    if (baseline.variables().size() == 1) {
      return baseline;
    }
    Refusal.unless(
        columns.size() == 1,
        "this chart takes one of the baseline's variables",
        "Name it with --columns. They are " + Names.list(baseline.variables()) + ".");
    return baseline.select(
        baseline.variables().stream()
            .filter(columns.get(0)::equalsIgnoreCase)
            .findFirst()
            .orElse(columns.get(0)));
  }

  /** Returns the layout of new data: the baseline's columns, found by name. */
  PointLayout layout(Header header, Baseline baseline) {
    Refusal.unless(
        level == null || baseline.levelsOf().isPresent(),
        "the baseline has no levels",
        Change.to("To judge every row by it").drop("--by"));
    String by = level != null ? level : baseline.levelsOf().orElse(null);
    Refusal.unless(
        by == null || level != null || header.has(by),
        "the data lack the column "
            + Names.quote(String.valueOf(by))
            + ", which chooses each row's baseline",
        "If it was renamed, give --by COL.");
    return layout(header, baseline.variables(), baseline.properties(), by);
  }

  /** Returns the layout of data that must have these variables. */
  PointLayout layout(
      Header header, List<String> names, Map<String, String> saved, @Nullable String by) {
    PointLayout roles = roles(header, saved, by);
    List<Column> asked = header.findAll(columns);
    List<String> lacking = names.stream().filter(name -> !header.has(name)).toList();
    if (!lacking.isEmpty() && asked.size() == names.size()) {
      Refusal.unless(
          IntStream.range(0, names.size())
              .allMatch(
                  i -> !header.has(names.get(i)) || header.find(names.get(i)).equals(asked.get(i))),
          "--columns is not in the order of the baseline's variables, " + Names.list(names),
          "");
      return roles.withVariables(asked);
    }
    Refusal.unless(
        lacking.isEmpty(),
        "the data lack " + Names.list(lacking) + ", which the baseline needs",
        Message.of(
            header.listedAfter(""),
            " If they were renamed, give --columns in the order " + Names.list(names) + "."));
    List<Column> variables = names.stream().map(header::find).toList();
    Refusal.unless(
        asked.isEmpty() || Set.copyOf(asked).equals(Set.copyOf(variables)),
        "--columns differs from the baseline's variables, " + Names.list(names),
        "Leave it out, or save a baseline of those columns.");
    return roles.withVariables(variables);
  }

  /**
   * Returns the baseline with the layout and the filters noted in it, and the subgroups' size if
   * all have one.
   */
  static Baseline remember(Baseline plain, PointLayout layout, IntStream sizes, FileScan file) {
    Baseline baseline =
        file.transform().map(plain::assumingScale).orElse(plain).withTransformedInput();
    List<Given> filters = file.filters();
    for (int i = 0; i < filters.size(); i++) {
      baseline =
          baseline.withProperty(
              FILTER + (i + 1), saved(filters.get(i).key()) + filters.get(i).value());
    }
    baseline =
        layout.extent() == null
            ? baseline
            : baseline.withProperty(EXTENT, layout.extent().argument());
    Baseline noted =
        layout.label() == null ? baseline : baseline.withProperty(LABEL, layout.label().name());
    if (layout.subgroup() == null) {
      return layout.size() > 1 ? noted.withProperty(SIZE, Integer.toString(layout.size())) : noted;
    }
    noted = noted.withProperty(SUBGROUP, layout.subgroup().name());
    noted = layout.by() == null ? noted : noted.withProperty(BY, Names.word(layout.by()));
    IntSummaryStatistics all = sizes.summaryStatistics();
    return all.getMin() == all.getMax()
        ? noted.withProperty(SIZE, Integer.toString(all.getMin()))
        : noted;
  }

  /** Returns the settings that chose a baseline's rows, each with its value. */
  static List<Given> filters(Baseline baseline) {
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> filter(baseline.properties().getOrDefault(FILTER + i, "")))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  private static Optional<Given> filter(String property) {
    return Stream.of(Setting.WHERE, Setting.LEVELS)
        .filter(setting -> property.startsWith(saved(setting)))
        .map(setting -> setting.to(property.substring(saved(setting).length())))
        .findFirst();
  }

  /** Returns what a filter's property starts with, as in "--where line=A". */
  private static String saved(Key setting) {
    return Flags.of(setting) + " ";
  }

  /** Reads new data on the scale that a baseline was made on. */
  static void restoreTransform(Baseline baseline, FileScan file) {
    Refusal.unless(
        file.transform().isEmpty() || file.transform().equals(baseline.transform()),
        "the baseline was made on another scale than that of --transform",
        Change.to("For the baseline's own").drop("--transform"));
    baseline.transform().ifPresent(file::transformBy);
  }

  private PointLayout roles(Header header, Map<String, String> saved, @Nullable String by) {
    Column levels = by == null ? null : header.find(by);
    String of = extent != null ? extent : saved.get(EXTENT);
    Extent among = of == null ? null : Extent.of(of, header);
    Optional<Integer> size = subgroups.size(header);
    String savedLabel = saved.get(LABEL);
    Column labels =
        label != null
            ? header.find(label)
            : savedLabel != null && header.has(savedLabel) ? header.find(savedLabel) : null;
    if (size.isPresent()) {
      return new PointLayout(
          List.of(), labels, null, size.get(), subgroups.by(null).orElse(null), levels, among);
    }
    Column column = subgroups.column(header).or(() -> savedColumn(header, saved)).orElse(null);
    String savedSize = saved.get(SIZE);
    return new PointLayout(
        List.of(),
        labels,
        column,
        savedSize != null ? SubgroupOptions.requireSize(savedSize) : column == null ? 1 : 0,
        subgroups.by(column).or(() -> savedBy(saved)).orElse(null),
        levels,
        among);
  }

  private static Optional<SubgroupBy> savedBy(Map<String, String> saved) {
    return Stream.of(SubgroupBy.values())
        .filter(by -> Names.word(by).equals(saved.get(BY)))
        .findFirst();
  }

  private static Optional<Column> savedColumn(Header header, Map<String, String> saved) {
    String name = saved.get(SUBGROUP);
    if (name != null && !header.has(name)) {
      throw new Refusal(
          "the data lack the column "
              + Names.quote(name)
              + ", which labels the baseline's subgroups",
          "Give --subgroup COL or --subgroup-size N.");
    }
    return Optional.ofNullable(name).map(header::find);
  }
}
