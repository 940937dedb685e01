package dev.tailwise.cli.command.distribution;

import dev.tailwise.cli.command.option.Converters;
import dev.tailwise.cli.command.option.OutputOptions;
import dev.tailwise.cli.command.run.ExitStatus;
import dev.tailwise.cli.command.run.Subcommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Topic;
import dev.tailwise.cli.help.Under;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.PValue;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tailwise table}. */
@Help(
    purpose = "Prints a page of critical values, as in a book of tables.",
    examples =
        """
        # The usual page of Student's t
        tailwise table t
        # A page of F at the 1% level, with chosen degrees of freedom
        tailwise table f --alpha 0.01 --rows 10..20,inf --columns 1..5 --digits 4
        """,
    common = {"--rows", "--columns", "--alpha", "--digits"},
    refusedTopics = Topic.FIGURES)
@Under(Heading.ANALYSIS)
public final class TableCommand extends Subcommand {
  private static final int MOST_CELLS = 20_000;

  private record Cell(double row, double column, OptionalDouble value) {}

  @Parameters(paramLabel = "NAME", description = "t, chisq, f, t2, normal or range.")
  private Page page = Page.T;

  @Option(
      names = "--rows",
      paramLabel = "LIST",
      description =
          "Degrees of freedom (f: the denominator's; t2: observations; normal: z), as numbers and"
              + " runs: 1..10,15..30:5,60,inf.")
  private @Nullable String rows;

  @Option(
      names = "--columns",
      paramLabel = "LIST",
      description =
          "Upper tails (t, chisq), the numerator's df (f), variables (t2), means (range), or what"
              + " is added to z (normal).")
  private @Nullable String columns;

  @Option(
      names = "--alpha",
      paramLabel = "P",
      converter = Converters.Level.class,
      description = "The upper tail of a page of f, t2 or range (default 0.05).")
  private @Nullable Double alpha;

  @Option(names = "--digits", paramLabel = "N", description = "Decimals to show, from 0 to 10.")
  private @Nullable Long digits;

  @Mixin private final OutputOptions output = new OutputOptions();

  @Override
  protected ExitStatus run(Streams streams) throws IOException {
    Refusal.unless(
        alpha == null || page.hasOneAlpha(),
        "--alpha does not belong to the table of " + Names.word(page),
        page == Page.NORMAL
            ? "For one critical value: tailwise dist normal --upper-quantile P"
            : "Its columns are the levels: choose them with --columns.");
    double level = Objects.requireNonNullElse(alpha, 0.05);
    int decimals = digits == null ? page.usualDecimals() : ShownDigits.checked(digits, 0);
    List<List<Cell>> cells = cells(level);
    Document report = Document.titled(page.title(level));
    report.data("distribution", Value.text(Names.word(page)));
    report.table(forPeople(cells, decimals)).mainTable(forData(cells, level));
    if (page == Page.NORMAL) {
      report.table(normalCriticalValues(decimals));
    } else if (page == Page.T) {
      report.note("For a two-sided test or interval at level α, use the column α/2.");
    }
    output.check(call(), List.of());
    output.write(Documents.of(report), streams);
    return ExitStatus.RAN;
  }

  private List<List<Cell>> cells(double level) {
    List<Double> down = Margin.parse("--rows", rows == null ? page.rows().usual() : rows);
    List<Double> across =
        Margin.parse("--columns", columns == null ? page.columns().usual() : columns);
    Refusal.unless(
        down.size() * across.size() <= MOST_CELLS,
        "a page holds at most " + MOST_CELLS + " cells",
        "Ask for fewer --rows or --columns.");
    return down.stream()
        .map(r -> across.stream().map(c -> new Cell(r, c, page.cell(r, c, level))).toList())
        .toList();
  }

  private Table<List<Cell>> forPeople(List<List<Cell>> cells, int decimals) {
    Table<List<Cell>> table =
        Table.forPeople(cells)
            .withCaption(
                "Rows: %s. Columns: %s.".formatted(page.rows().name(), page.columns().name()))
            .column(null, page.rows().key(), row -> rowHeading(row.get(0).row()));
    for (int i = 0; i < cells.get(0).size(); i++) {
      int at = i;
      String heading = Margin.text(cells.get(0).get(at).column());
      table.column(null, heading, row -> shown(row.get(at), decimals));
    }
    return table;
  }

  /** One row for each cell, so that data formats have the same keys whatever the columns. */
  private Table<Cell> forData(List<List<Cell>> cells, double level) {
    Table<Cell> table =
        Table.forData(
            "table",
            cells.stream().flatMap(List::stream).filter(c -> c.value().isPresent()).toList());
    if (page == Page.NORMAL) {
      return table
          .column("z", null, cell -> Value.number(Page.z(cell.row(), cell.column())))
          .column("cdf", null, cell -> Value.probability(normalLowerTail(cell)));
    }
    table
        .column(page.rows().key(), null, cell -> Margin.heading(cell.row()))
        .column(page.columns().key(), null, cell -> Margin.heading(cell.column()));
    if (page.hasOneAlpha()) {
      table.column("alpha", null, cell -> Value.number(level));
    }
    return table.column("critical_value", null, cell -> Value.number(cell.value()));
  }

  /** A whole z keeps a decimal, to line up with its neighbours. */
  private Value rowHeading(double row) {
    return page == Page.NORMAL && row == Math.rint(row) ? Value.fixed(row, 1) : Margin.heading(row);
  }

  /** A cell that would round to 0 keeps two significant digits instead. */
  private Value shown(Cell cell, int decimals) {
    if (cell.value().isEmpty()) {
      return Value.EMPTY;
    }
    double value = cell.value().getAsDouble();
    if (Math.abs(value) > 0.5 * Math.pow(10, -decimals)) {
      return ShownDigits.decimals(value, decimals);
    }
    return page == Page.NORMAL
        ? Value.probability(normalLowerTail(cell), 2)
        : Value.significant(value, 2);
  }

  private static PValue normalLowerTail(Cell cell) {
    return PValue.lowerTail(Normal.standard(), Page.z(cell.row(), cell.column()));
  }

  private static Table<Double> normalCriticalValues(int decimals) {
    return Table.of("critical_values", Margin.parse("--columns", Page.T.columns().usual()))
        .withCaption("Critical values")
        .column("alpha", "Upper tail", Margin::heading)
        .column(
            "critical_value",
            "z",
            tail -> ShownDigits.decimals(Normal.standard().upperQuantile(tail), decimals));
  }
}
