package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.ControlChart;
import dev.tailwise.cli.command.option.SubgroupBy;
import dev.tailwise.cli.message.AdviceFlags;
import dev.tailwise.cli.message.Call;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.data.table.Header;
import dev.tailwise.message.Change;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.option.Options;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a file's rows make points.
 *
 * @param size without a subgroup column, the rows of each point; with one, the size that subgroups
 *     usually have, or 0
 * @param by how the subgroup column is to be read, or null to let its order decide
 * @param level the column whose labels each have a baseline
 * @param extent what each count was counted among
 */
public record PointLayout(
    List<Column> variables,
    @Nullable Column label,
    @Nullable Column subgroup,
    int size,
    @Nullable SubgroupBy by,
    @Nullable Column level,
    @Nullable Extent extent) {
  PointLayout withVariables(List<Column> chosen) {
    Header.requireDistinct(Stream.concat(others().stream(), chosen.stream()).toList());
    return new PointLayout(chosen, label, subgroup, size, by, level, extent);
  }

  /** Returns the columns that are not variables. */
  List<Column> others() {
    return Stream.of(label, subgroup, level, extent == null ? null : extent.column())
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Returns a row's level, which is "" if it has none. */
  String level(Row row) {
    return level == null ? "" : Objects.requireNonNullElse(row.label(level), "");
  }

  List<String> names() {
    return variables.stream().map(Column::name).toList();
  }

  /** Refuses a type of chart that these points do not suit. */
  void requireFit(ControlChart.Type type) {
    boolean subgroups = subgroup != null || size > 1;
    Refusal.unless(
        extent == null || type.isOfCounts(),
        "--of is for a chart of counts",
        Change.to("For faulty items").set("--type", "p"));
    Refusal.unless(
        extent == null || type != ControlChart.Type.C,
        "a c chart takes like amounts of material, and no --of",
        Change.to("For the faults in each unit").set("--type", "u"));
    Refusal.unless(
        extent != null || subgroups || !type.isOfCounts() || type == ControlChart.Type.C,
        "this chart needs to know what each count was counted among",
        "Add --of COL, or --of NUMBER if that is the same for all.");
    Refusal.unless(
        !type.isOfOneVariable() || variables.size() == 1,
        "this chart takes one variable, but there are " + Names.list(names()),
        Change.to("For the first").set("--columns", names().get(0)));
    Refusal.unless(
        !subgroups || type != ControlChart.Type.INDIVIDUALS,
        "a chart of individuals takes no subgroups",
        Change.to("For their means").set("--type", "xbar-s"));
    Refusal.unless(
        subgroups
            || !Set.of(
                    ControlChart.Type.GENERALIZED_VARIANCE,
                    ControlChart.Type.XBAR_R,
                    ControlChart.Type.XBAR_S)
                .contains(type),
        (type.isOfOneVariable() ? "this chart" : "the generalized variance") + " needs subgroups",
        "Add --subgroup COL or --subgroup-size N.");
  }

  /** Returns what names the points, for headings. */
  String heading() {
    return label != null
        ? label.name()
        : subgroup != null ? subgroup.name() : size > 1 ? "Subgroup" : "Point";
  }

  Options reportOptions(FileScan file, Call call) {
    Options plain = Options.defaults().withPointName(heading());
    Options options =
        plain.withAdviceWording(
            (advice, arguments) -> AdviceFlags.step(advice, arguments, call, plain.alpha()));
    return file.transform().map(options::withTransform).orElse(options);
  }
}
