package dev.tailwise.chart.points;

/** The base of a public point, through which only Tailwise's modules can reach what it holds. */
public abstract class Packable {
  final Point packed;

  protected Packable(Point point) {
    packed = point;
  }
}
