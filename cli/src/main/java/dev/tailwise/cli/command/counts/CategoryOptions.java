package dev.tailwise.cli.command.counts;

import dev.tailwise.cli.command.option.CountOption;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Categories;
import dev.tailwise.rows.sink.Frequencies;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that find one column of categories, and the choice made without them. */
@Under(Heading.COLUMNS)
final class CategoryOptions {
  /** What a column of counts is often called, beside columns of categories. */
  static final Set<String> NAMES_OF_COUNTS =
      Set.of(
          "freq",
          "frequency",
          "count",
          "counts",
          "n",
          "cases",
          "number",
          "total",
          "anzahl",
          "häufigkeit",
          "effectif");

  @Option(
      names = "--group",
      paramLabel = "COL",
      description = "The same as --value, for one column.")
  private @Nullable String group;

  @Option(
      names = "--value",
      paramLabel = "COL",
      description = "The column of categories. Several, with commas, run a test each.")
  private List<String> values = new ArrayList<>();

  @Mixin private final CountOption count = new CountOption();

  boolean isGiven() {
    return group != null || !values.isEmpty() || count.isGiven();
  }

  /** Plans a test of each column's categories. Two columns alone are labels with their counts. */
  Plan<Categories> plan(
      Header header,
      List<Column> taken,
      @Nullable Column expected,
      Function<Categories, Document> report) {
    List<Column> used = Stream.concat(taken.stream(), Stream.ofNullable(expected)).toList();
    List<Column> free = header.columnsExcept(used);
    if (!isGiven() && free.size() == 2 && !free.get(0).numeric() && free.get(1).numeric()) {
      return Plan.of(
          () -> new Categories(free.get(0), free.get(1), expected),
          categories -> {
            Document made =
                report
                    .apply(categories)
                    .note(CountOption.confirm(free.get(1), categories.hasRepeats()));
            Readings.ofShares(List.of(free.get(1).name())).ifPresent(made::inputWarning);
            return made;
          });
    }
    Column weight = count.column(header);
    return new Plan<>(
        columns(header, used).stream()
            .map(
                labels ->
                    new Plan.Part<>(labels.name(), () -> new Categories(labels, weight, expected)))
            .toList(),
        categories -> {
          Document made = report.apply(categories);
          if (weight == null) {
            doubt(categories, free, header).ifPresent(made::inputWarning);
          }
          return made;
        });
  }

  /** Doubts that each row is one observation, where the file looks like a table of counts. */
  private static Optional<String> doubt(Categories categories, List<Column> free, Header header) {
    Column labels = categories.factors().get(0);
    List<Column> unused = free.stream().filter(column -> !column.equals(labels)).toList();
    return unused.stream().anyMatch(Column::numeric) && !categories.hasRepeats()
        ? Readings.ofSingleRows(unused, header)
        : Readings.ofNumbersAsCategories(labels, categories);
  }

  /** Plans a test of how often each number occurs in each column. */
  Plan<Frequencies> planFrequencies(
      Header header, List<Column> taken, Function<Frequencies, Document> report) {
    Column weight = count.column(header);
    return new Plan<>(
        columns(header, taken).stream()
            .map(value -> new Plan.Part<>(value.name(), () -> new Frequencies(value, weight)))
            .toList(),
        report);
  }

  private List<Column> columns(Header header, List<Column> taken) {
    Refusal.unless(
        group == null || values.isEmpty(),
        "--group and --value both name the column to count",
        "Use one of them; for a test in each group, use --by.");
    List<Column> used =
        Stream.concat(taken.stream(), Stream.ofNullable(count.column(header))).toList();
    boolean named = group != null || !values.isEmpty();
    List<Column> chosen =
        group != null
            ? List.of(header.find(group))
            : named ? header.findAll(values) : header.columnsExcept(used);
    Refusal.unless(
        named || chosen.size() == 1,
        "it is not clear which column to count",
        header.listedAfter("Name it with --value COL. "));
    Header.requireDistinct(Stream.concat(used.stream(), chosen.stream()).toList());
    return chosen;
  }
}
