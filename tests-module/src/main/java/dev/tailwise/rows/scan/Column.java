package dev.tailwise.rows.scan;

/**
 * A column of some rows.
 *
 * @param index its position, from 0
 * @param numeric whether it seems to hold numbers, which guides a choice that the user leaves open
 */
public record Column(int index, String name, boolean numeric) {
  // A record's own methods are linked on first use, which takes a tenth of a short run's time.
  @Override
  public boolean equals(Object other) {
    return other instanceof Column that && index == that.index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
