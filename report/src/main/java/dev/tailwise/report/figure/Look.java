package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Marker;
import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How a layer looks. The colours are Okabe and Ito's for colour-blind readers, and no two looks
 * differ by colour alone.
 *
 * @param dash the length of a line's dashes, or 0 if it is solid
 * @param pale whether it is that of single observations
 * @param wash the share of its colour in a bar or an area, by which series differ in grey too
 */
public record Look(
    Color colour, Marker marker, int markerSize, double dash, boolean pale, double wash) {
  /** The colour of axes, outlines and estimates. */
  public static final Color INK = new Color(0x1B1F24);

  private static final List<Double> DATA_WASHES = List.of(0.3, 0.95, 0.06, 0.6);
  private static final Color DARKEST = new Color(0x08395E);
  private static final List<Integer> DATA_COLOURS =
      List.of(0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x000000, 0x56B4E9);
  private static final List<Marker> DATA_MARKERS =
      List.of(Marker.CIRCLE, Marker.TRIANGLE_UP, Marker.SQUARE, Marker.TRIANGLE_DOWN, Marker.PLUS);
  private static final List<Integer> DATA_DASHES = List.of(0, 9, 1, 16, 4, 26, 13);

  private Look(Color colour, Marker marker, int markerSize, double dash) {
    this(colour, marker, markerSize, dash, false, 0.75);
  }

  /**
   * Returns the colour of a part of a stacked bar. The parts differ in lightness, and so in grey.
   */
  static Color shade(double part) {
    return new Look(DARKEST, Marker.SQUARE, 0, 0).tint(1 - 0.92 * part);
  }

  /** Numbers the names of the layers that hold data, as each name has a look of its own. */
  static Map<String, Integer> series(List<Layer> layers) {
    Map<String, Integer> series = new HashMap<>();
    for (Layer layer : layers) {
      if ((layer.role() == Role.DATA || layer.role() == Role.OBSERVED) && !layer.name().isEmpty()) {
        series.putIfAbsent(layer.name(), series.size());
      }
    }
    return series;
  }

  public static Look of(Role role, int series) {
    return switch (role) {
      case DATA ->
          new Look(
              new Color(cycle(DATA_COLOURS, series)),
              cycle(DATA_MARKERS, series),
              7,
              cycle(DATA_DASHES, series),
              false,
              cycle(DATA_WASHES, series));
      case OBSERVED ->
          new Look(
              new Color(cycle(DATA_COLOURS, series)), cycle(DATA_MARKERS, series), 6, 0, true, 0.3);
      case ESTIMATE -> new Look(INK, Marker.CIRCLE, 7, 0);
      case REFERENCE -> new Look(new Color(0x4A525C), Marker.SQUARE, 7, 2);
      case LIMIT -> new Look(new Color(0xA23F00), Marker.TRIANGLE_DOWN, 7, 8);
      case SIGNAL -> new Look(new Color(0xD55E00), Marker.DIAMOND, 9, 0);
      case EXCLUDED -> new Look(new Color(0x30363D), Marker.CROSS, 9, 4);
    };
  }

  /** Returns the colour mixed with white, in which it has the given share. */
  public Color tint(double share) {
    float[] parts = colour.getRGBColorComponents(null);
    for (int i = 0; i < parts.length; i++) {
      parts[i] = (float) (1 - share * (1 - parts[i]));
    }
    return new Color(parts[0], parts[1], parts[2]);
  }

  /** Returns the colour of a pale marker's edge, which stays dark in grey. */
  Color rim() {
    return colour.darker();
  }

  /** Returns the colour as a veil, through which what lies below shows. */
  Color veil(double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }

  /** Returns the colour of a bar or an area. */
  Color fill() {
    return tint(wash);
  }

  private static <T> T cycle(List<T> choices, int index) {
    return choices.get(index % choices.size());
  }
}
