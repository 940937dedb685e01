package dev.tailwise.cli.command.distribution;

import dev.tailwise.cli.command.distribution.Query.Point;
import dev.tailwise.inference.PValue;

/** What one method answers to a query, beside what the default answers. */
record Answer(Query query, String method, Point point, Point reference) {
  static final String DEFAULT = "default";

  boolean isDefault() {
    return method.equals(DEFAULT);
  }

  /** Returns the distance from the default: in the smaller tail, or for a quantile in x. */
  double error() {
    if (query.kind() == Query.Kind.AT) {
      return Math.abs(smallerTail(point).value() - smallerTail(reference).value());
    }
    return point.x() == reference.x() ? 0 : Math.abs(point.x() - reference.x());
  }

  /** Returns the error as a share of the default's value, even where that underflows. */
  double relativeError() {
    if (query.kind() != Query.Kind.AT) {
      return error() == 0 ? 0 : error() / Math.abs(reference.x());
    }
    PValue found = smallerTail(point);
    PValue right = smallerTail(reference);
    if (right.value() >= Double.MIN_NORMAL) {
      return error() / right.value();
    }
    return found.log() == right.log() ? 0 : Math.abs(Math.expm1(found.log() - right.log()));
  }

  /** Returns a point's tail on the side where the default's is the smaller. */
  PValue smallerTail(Point of) {
    return isLeftOfMedian() ? of.lower() : of.upper();
  }

  boolean isLeftOfMedian() {
    return reference.lower().compareTo(reference.upper()) < 0;
  }
}
