package dev.tailwise.report.plot;

import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.option.Options;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Several variables of the same groups, one above another. */
public record VariablePlots(Options options, List<GroupedData> kept) {
  private static final int MOST_PANELS = 4;

  /**
   * One variable.
   *
   * @param pValue that of its own test, by which the panels are chosen if there are too many
   * @param nullValue the mean that one sample is tested against
   */
  public record Variable(
      String name, PValue pValue, List<Group> groups, @Nullable BigDecimal nullValue) {}

  /** Takes the observations once, as the options give a copy each time. */
  public VariablePlots(Options options) {
    this(options, options.observations());
  }

  /** Returns a variable's observations, if the options have them. */
  public Optional<GroupedData> observations(String name) {
    return kept.stream().filter(data -> data.measurement().equals(name)).findAny();
  }

  public Figure stack(List<Variable> variables, String estimates, TestResult result) {
    List<Variable> chosen =
        variables.stream()
            .sorted(Comparator.comparing(Variable::pValue))
            .limit(MOST_PANELS)
            .sorted(Comparator.comparingInt(variables::indexOf))
            .toList();
    String factor = kept.stream().findFirst().map(data -> data.factors().get(0)).orElse("Groups");
    String which =
        chosen.size() < variables.size()
            ? "Of "
                + variables.size()
                + " variables, the "
                + chosen.size()
                + " with the least p-values are shown. "
            : "";
    List<Figure> panels = new ArrayList<>();
    for (Variable variable : chosen) {
      GroupPlot plot =
          new GroupPlot(factor, variable.name(), variable.groups(), options)
              .withEstimates(estimates);
      Figure panel =
          (variable.nullValue() == null ? plot : plot.withLevel("Null", variable.nullValue()))
              .figure(which + result + ".");
      panels.add(
          panel
              .withTitle(panels.isEmpty() ? result.name() : "")
              .withNote(panels.size() == chosen.size() - 1 ? panel.note() : ""));
    }
    return panels.get(0).withBelow(panels.subList(1, panels.size()));
  }
}
