package dev.tailwise.chart.statistics;

import dev.tailwise.chart.points.Frame;
import dev.tailwise.chart.points.Point;
import dev.tailwise.chart.points.Role;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A point with its verdict.
 *
 * @param name its label, or null if that is its number
 * @param extent what its count was counted among, or else its size
 * @param observed makes its observations
 */
public record Judged(
    @Nullable String name,
    long number,
    String level,
    int size,
    double extent,
    BitSet absent,
    Role role,
    Evaluation evaluation,
    Supplier<Point> observed) {
  /** Takes the point that a judge has just judged. */
  public static Judged lastOf(Judge judge, long number, String level, Role role) {
    Frame frame = judge.frame();
    return new Judged(
        frame.label(),
        number,
        level,
        frame.size(),
        frame.extent(),
        frame.absent(),
        role,
        judge.last(),
        frame.observed());
  }

  /** Takes a point whose level has no model. */
  public static Judged unknown(Point point) {
    return new Judged(
        point.label(),
        0,
        point.level(),
        point.size(),
        point.extent().map(BigDecimal::doubleValue).orElse((double) point.size()),
        point.absent(),
        Role.NEW,
        Evaluation.none(),
        () -> point);
  }

  public String label() {
    return name == null ? Long.toString(number) : name;
  }

  public boolean isSignal() {
    return role != Role.EXCLUDED && evaluation.isOut();
  }
}
