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
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a file's rows make points.
 *
 * @param size without a subgroup column, the rows of each point; with one, the size that subgroups
 *     usually have, or 0
 * @param by how the subgroup column is to be read, or null to let its order decide
 */
record PointLayout(
    List<Column> variables,
    @Nullable Column label,
    @Nullable Column subgroup,
    int size,
    @Nullable SubgroupBy by) {
  PointLayout withVariables(List<Column> chosen) {
    Header.requireDistinct(Stream.concat(others().stream(), chosen.stream()).toList());
    return new PointLayout(chosen, label, subgroup, size, by);
  }

  /** Returns the columns that are not variables. */
  List<Column> others() {
    return Stream.concat(Stream.ofNullable(label), Stream.ofNullable(subgroup)).distinct().toList();
  }

  List<String> names() {
    return variables.stream().map(Column::name).toList();
  }

  /** Refuses a type of chart that these points do not suit. */
  void requireFit(ControlChart.Type type) {
    boolean subgroups = subgroup != null || size > 1;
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
