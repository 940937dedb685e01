package dev.tailwise;

/** Dried weights of plants (Dobson, 1983). */
public final class PlantGrowth {
  public static final double[] CONTROL = {
    4.17, 5.58, 5.18, 6.11, 4.50, 4.61, 5.17, 4.53, 5.33, 5.14
  };
  public static final double[] FIRST = {4.81, 4.17, 4.41, 3.59, 5.87, 3.83, 6.03, 4.89, 4.32, 4.69};
  public static final double[] SECOND = {
    6.31, 5.12, 5.54, 5.50, 5.37, 5.29, 4.92, 6.15, 5.80, 5.26
  };

  private PlantGrowth() {}
}
