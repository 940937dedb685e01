package dev.tailwise.cli.command.option;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Gives each subgroup a name of its own: its label, and if that has been used, its number too. A
 * name depends only on the points before, so a file and a pipe agree.
 */
public final class PointNames {
  /** The rule, for a note. */
  public static final String RULE =
      "A label that was used before gets its point's number, after a #.";

  private final Set<String> used = new LinkedHashSet<>();
  private final int remembered;
  private long count;

  /** After a restart among labels that come back, any label may have been used. */
  private final boolean allUsed;

  /** Names the points of a whole file. */
  public PointNames() {
    this(0, "", Integer.MAX_VALUE);
  }

  /**
   * Goes on after so many points, of which the last had this name, and remembers so many labels.
   */
  public PointNames(long count, String last, int remembered) {
    this.count = count;
    this.remembered = remembered;
    used.add(last);
    allUsed = last.endsWith("#" + count);
  }

  /** Returns the name of the next point. */
  public String next(String label) {
    count++;
    String name = allUsed ? label + "#" + count : label;
    while (used.contains(name)) {
      name += "#" + count;
    }
    remember(label);
    remember(name);
    return name;
  }

  private void remember(String name) {
    used.remove(name);
    used.add(name);
    if (used.size() > remembered) {
      Iterator<String> oldest = used.iterator();
      oldest.next();
      oldest.remove();
    }
  }
}
