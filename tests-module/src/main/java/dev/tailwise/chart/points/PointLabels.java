package dev.tailwise.chart.points;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * The labels of some points. Where they are all numbers, one is found without making the others.
 */
final class PointLabels extends AbstractList<String> implements RandomAccess {
  private final Points points;

  PointLabels(Points points) {
    this.points = points;
  }

  @Override
  public String get(int index) {
    return points.label(Objects.checkIndex(index, size()));
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public boolean contains(Object label) {
    return indexOf(label) >= 0;
  }

  @Override
  public int lastIndexOf(Object label) {
    return points.names().text() == null ? indexOf(label) : super.lastIndexOf(label);
  }

  @Override
  public int indexOf(Object label) {
    if (points.names().text() != null) {
      return super.indexOf(label);
    } else if (!(label instanceof String text && text.matches("[1-9][0-9]{0,17}"))) {
      return -1;
    }
    long wanted = Long.parseLong((String) label);
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (points.number(middle) < wanted) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < size() && points.number(low) == wanted ? low : -1;
  }
}
