package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.ControlChart;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.NameList;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.text.CellText;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of Phase I. */
@Under(Heading.PAST)
final class StudyOptions {

  @Option(
      names = "--exclude",
      paramLabel = "LABELS",
      description =
          "Leave points out of the estimate: 9,14 or 9-12, or a span such as '2026-03-01..2026-03-02 08:00'.")
  private List<String> excluded = new ArrayList<>();

  @Option(
      names = "--successive-differences",
      description =
          "Estimate the covariance of individuals from neighbours, which a drift does not inflate.")
  private boolean successiveDifferences;

  @Option(
      names = "--phase2-from",
      paramLabel = "LABEL",
      description = "Estimate from the points before this one, and judge the rest against them.")
  private @Nullable String firstNew;

  @Option(
      names = "--robust",
      description =
          "Estimate from the bulk of the points, so that outliers cannot hide each other.")
  private boolean robust;

  @Option(
      names = "--calibrate",
      description =
          "Set the limit from the baseline's own data, for a rate that holds on a real process.")
  private boolean calibrate;

  @Option(
      names = "--lags",
      paramLabel = "N",
      description = "For autocorrelated data: chart what the N rows before do not predict.")
  private @Nullable Integer lags;

  @Option(
      names = "--components",
      paramLabel = "N",
      description = "Chart N principal components, or auto, for many or dependent columns.")
  private @Nullable String components;

  @Option(
      names = "--laney",
      description =
          "For counts that vary more than binomial or Poisson ones: widen the limits to match.")
  private boolean laney;

  /** Refuses these flags beside a baseline that is already made. */
  void requireNone() {
    Refusal.unless(
        excluded.isEmpty() && !successiveDifferences && firstNew == null,
        "--exclude, --successive-differences and --phase2-from are for Phase I",
        "Give them when the baseline is made.");
    Refusal.unless(
        !robust && !calibrate && !laney && lags == null && components == null,
        "--robust, --calibrate, --lags, --components and --laney are for Phase I",
        "Give them when the baseline is made; it remembers them.");
  }

  /** Returns how many of the points belong to Phase I. */
  int pastCount(List<String> labels) {
    return firstNew == null
        ? labels.size()
        : labels.indexOf(requireLabel(firstNew, labels, "--phase2-from"));
  }

  /** Takes the labels of the past points. */
  ControlChart applyTo(ControlChart plain, List<String> labels) {
    Set<String> named = new LinkedHashSet<>();
    for (String argument : excluded) {
      for (String item : NameList.split(argument, labels::contains)) {
        List<String> found = LabelRange.find(item, labels);
        named.addAll(found.isEmpty() ? List.of(requireLabel(item, labels, "--exclude")) : found);
      }
    }
    ControlChart chart = plain.withExcluded(named).withLags(lags == null ? 0 : lags);
    chart = successiveDifferences ? chart.withSuccessiveDifferences() : chart;
    chart = laney ? chart.withOverdispersion() : chart;
    chart = robust ? chart.withRobustEstimate() : chart;
    chart = calibrate ? chart.withCalibration() : chart;
    if (components == null) {
      return chart;
    }
    Refusal.unless(
        components.matches("auto|[0-9]{1,6}"),
        "--components takes a number or auto, not " + Names.quote(components),
        "");
    return components.equals("auto")
        ? chart.withComponents()
        : chart.withComponents(Integer.parseInt(components));
  }

  private static String requireLabel(String typed, List<String> labels, String flag) {
    String label = CellText.canonical(typed);
    if (!labels.contains(label)) {
      throw new Refusal(
          flag + " names " + Names.quote(label) + ", but no such point is charted",
          "The points are " + Names.list(new LinkedHashSet<>(labels)) + ".");
    }
    return label;
  }
}
