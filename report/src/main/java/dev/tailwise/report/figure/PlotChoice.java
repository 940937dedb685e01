package dev.tailwise.report.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which of a report's figures are drawn, and what the user wants on them.
 *
 * @param figure a figure's name, {@link #ALL}, or null for the main one
 * @param texts what replaces the figure's own texts; "" leaves one out
 */
public record PlotChoice(@Nullable String figure, Map<Text, String> texts, @Nullable Size size) {
  public static final String ALL = "all";
  public static final PlotChoice MAIN = new PlotChoice(null, Map.of(), null);

  /** The texts of a figure that can be replaced. */
  public enum Text {
    TITLE,
    CAPTION,
    X_LABEL,
    Y_LABEL
  }

  public PlotChoice withFigure(String name) {
    return new PlotChoice(Objects.requireNonNull(name), texts, size);
  }

  public PlotChoice with(Text which, String text) {
    Map<Text, String> more = new EnumMap<>(Text.class);
    more.putAll(texts);
    more.put(which, Objects.requireNonNull(text));
    return new PlotChoice(figure, more, size);
  }

  public PlotChoice withSize(Size paper) {
    return new PlotChoice(figure, texts, paper);
  }

  /** Returns the names that are drawn, among a report's own. */
  public List<String> among(Collection<String> names) {
    return names.stream()
        .filter(name -> figure == null || figure.equals(ALL) || figure.equals(name))
        .limit(figure == null ? 1 : names.size())
        .toList();
  }

  /**
   * Returns the figure with the user's texts. A stack has its caption and its horizontal label at
   * the foot.
   */
  public Figure applyTo(Figure given) {
    List<Figure> plots = new ArrayList<>();
    for (Figure plot : given.plots()) {
      boolean top = plots.isEmpty();
      boolean foot = plots.size() == given.below().size();
      Figure labelled =
          plot.withAxes(
              plot.x().withLabel(texts.getOrDefault(Text.X_LABEL, plot.x().label())),
              top
                  ? plot.y().withLabel(texts.getOrDefault(Text.Y_LABEL, plot.y().label()))
                  : plot.y());
      Figure captioned =
          texts.containsKey(Text.CAPTION)
              ? labelled.withNote(foot ? texts.get(Text.CAPTION) : "")
              : labelled;
      plots.add(
          top ? captioned.withTitle(texts.getOrDefault(Text.TITLE, plot.title())) : captioned);
    }
    return plots.get(0).withBelow(plots.subList(1, plots.size()));
  }
}
