package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Role;
import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How a layer looks. The colours are Okabe and Ito's for colour-blind readers, and no two looks
 * differ by colour alone.
 *
 * @param dash the length of a line's dashes, or 0 if it is solid
 */
record Look(Color colour, Marker marker, int markerSize, double dash) {
  private static final List<Integer> DATA_COLOURS =
      List.of(0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x000000, 0x56B4E9);
  private static final List<Marker> DATA_MARKERS =
      List.of(Marker.CIRCLE, Marker.TRIANGLE_UP, Marker.SQUARE, Marker.TRIANGLE_DOWN, Marker.PLUS);
  private static final List<Integer> DATA_DASHES = List.of(0, 9, 1, 16, 4, 26, 13);

  /** Returns each layer's look. Data with different names look different. */
  static List<Look> of(List<Layer> layers) {
    Map<String, Integer> series = new HashMap<>();
    for (Layer layer : layers) {
      if (layer.role() == Role.DATA && !layer.name().isEmpty()) {
        series.putIfAbsent(layer.name(), series.size());
      }
    }
    return layers.stream().map(l -> of(l.role(), series.getOrDefault(l.name(), 0))).toList();
  }

  static Look of(Role role, int series) {
    return switch (role) {
      case DATA ->
          new Look(
              new Color(cycle(DATA_COLOURS, series)),
              cycle(DATA_MARKERS, series),
              7,
              cycle(DATA_DASHES, series));
      case REFERENCE -> new Look(new Color(0x4A525C), Marker.SQUARE, 7, 2);
      case LIMIT -> new Look(new Color(0xA23F00), Marker.TRIANGLE_DOWN, 7, 8);
      case SIGNAL -> new Look(new Color(0xD55E00), Marker.DIAMOND, 9, 0);
      case EXCLUDED -> new Look(new Color(0x30363D), Marker.CROSS, 9, 4);
    };
  }

  /** Returns the colour mixed with white, in which it has the given share. */
  Color tint(double share) {
    float[] parts = colour.getRGBColorComponents(null);
    for (int i = 0; i < parts.length; i++) {
      parts[i] = (float) (1 - share * (1 - parts[i]));
    }
    return new Color(parts[0], parts[1], parts[2]);
  }

  /** Returns the colour of a bar or an area. A signal is darker, also when printed in grey. */
  Color fill(Role role) {
    return tint(role == Role.SIGNAL ? 0.75 : 0.3);
  }

  private static <T> T cycle(List<T> choices, int index) {
    return choices.get(index % choices.size());
  }
}
