package dev.tailwise.rows.scan;

import java.util.List;

/** Where rows come from. */
public interface Source {
  /** Returns the source behind the public face of some rows. */
  static Source of(Scannable rows) {
    return rows.source;
  }

  /** Starts a pass, which the caller closes. */
  Scan open();

  /** Returns the names of the columns, and leaves the rows to be read. */
  default List<String> names() {
    try (Scan scan = open()) {
      return scan.header().names();
    }
  }
}
