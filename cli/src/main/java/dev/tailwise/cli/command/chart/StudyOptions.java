package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.cli.input.NameList;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.report.document.Names;
import dev.tailwise.text.CellText;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of Phase I. */
final class StudyOptions {
  private static final Pattern RANGE = Pattern.compile("([0-9]{1,9})-([0-9]{1,9})");

  @Option(
      names = "--exclude",
      paramLabel = "LABELS",
      description = "Leave points out of the estimate: 9,14 or 9-12.")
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

  boolean isGiven() {
    return !excluded.isEmpty() || successiveDifferences || firstNew != null;
  }

  /** Returns how many of the points belong to Phase I. */
  int pastCount(List<Subgroup> points) {
    if (firstNew == null) {
      return points.size();
    }
    List<String> labels = points.stream().map(Subgroup::label).toList();
    return labels.indexOf(requireLabel(firstNew, new LinkedHashSet<>(labels), "--phase2-from"));
  }

  ControlChart applyTo(ControlChart chart, List<Subgroup> past) {
    Set<String> labels =
        past.stream().map(Subgroup::label).collect(Collectors.toCollection(LinkedHashSet::new));
    Set<String> named = new LinkedHashSet<>();
    for (String argument : excluded) {
      for (String item : NameList.split(argument, labels::contains)) {
        named.addAll(expand(item, labels));
      }
    }
    return (successiveDifferences ? chart.withSuccessiveDifferences() : chart).withExcluded(named);
  }

  private static List<String> expand(String item, Set<String> labels) {
    Matcher range = RANGE.matcher(item);
    if (labels.contains(item) || !range.matches()) {
      return List.of(requireLabel(item, labels, "--exclude"));
    }
    List<String> ordered = List.copyOf(labels);
    int first = ordered.indexOf(requireLabel(range.group(1), labels, "--exclude"));
    int last = ordered.indexOf(requireLabel(range.group(2), labels, "--exclude"));
    return ordered.subList(Math.min(first, last), Math.max(first, last) + 1);
  }

  private static String requireLabel(String typed, Set<String> labels, String flag) {
    String label = CellText.canonical(typed);
    if (!labels.contains(label)) {
      throw new Refusal(
          flag + " names " + Names.quote(label) + ", but no such point is charted",
          "The points are " + Names.list(labels) + ".");
    }
    return label;
  }
}
