package dev.tailwise.chart.points;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A list whose items are made from packed points, which only Tailwise's modules can get back.
 *
 * @param <T> the public form of a point
 */
public class PackedList<T> extends AbstractList<T> implements RandomAccess {
  private final Supplier<Points> points;
  private final Function<Point, T> item;

  public PackedList(Supplier<Points> points, Function<Point, T> item) {
    this.points = points;
    this.item = item;
  }

  /**
   * Returns the points of any list, which are packed now if they were not.
   *
   * @param variables how many there are, if there is no point to tell
   */
  public static Points pack(List<? extends Packable> items, int variables) {
    return items instanceof PackedList<?> packed
        ? packed.points.get()
        : Points.of(
            items.stream().map(PackedList::point),
            items.isEmpty() ? Math.max(1, variables) : point(items.get(0)).dimension());
  }

  public static Point point(Packable item) {
    return item.packed;
  }

  @Override
  public T get(int index) {
    return item.apply(points.get().get(index));
  }

  @Override
  public int size() {
    return points.get().size();
  }
}
