package dev.tailwise.report.builder;

import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.PointsLayer;
import dev.tailwise.report.figure.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The markers of a chart's points. Signals and excluded points are labelled while they are few. */
final class PointMarkers {
  private static final int MOST_LABELLED = 8;

  /**
   * A point as it is drawn.
   *
   * @param label what is written beside it, if anything is
   * @param name its own label, with its value, which a log axis may draw higher
   */
  record Mark(String label, double x, double y, Role role, String name, double value) {
    Mark(String label, double x, double y, Role role) {
      this(label, x, y, role, label, y);
    }
  }

  private PointMarkers() {}

  /** Takes what the pointer shows of each. */
  static List<Layer> of(List<Mark> marks, Function<Mark, String> tip) {
    List<Layer> layers = new ArrayList<>();
    for (Role role : List.of(Role.DATA, Role.EXCLUDED, Role.SIGNAL)) {
      List<Mark> some = marks.stream().filter(mark -> mark.role() == role).toList();
      if (!some.isEmpty()) {
        layers.add(
            new PointsLayer(
                role == Role.DATA ? "" : role == Role.SIGNAL ? "Signal" : "Excluded",
                role,
                xs(some),
                ys(some),
                role == Role.DATA || some.size() > MOST_LABELLED
                    ? List.of()
                    : some.stream().map(Mark::label).toList(),
                some.size() > Layer.MOST_TIPS ? List.of() : some.stream().map(tip).toList()));
      }
    }
    return layers;
  }

  static double[] xs(List<Mark> marks) {
    return marks.stream().mapToDouble(Mark::x).toArray();
  }

  static double[] ys(List<Mark> marks) {
    return marks.stream().mapToDouble(Mark::y).toArray();
  }
}
