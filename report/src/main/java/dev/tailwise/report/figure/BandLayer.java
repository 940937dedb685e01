package dev.tailwise.report.figure;

/**
 * A shaded stretch of the horizontal axis, with its name above it. A panel paints them all
 * together, in {@code Shading}, behind its grid and its other layers.
 *
 * @param strong whether it is darker, to stand out among other bands
 */
public record BandLayer(String name, Role role, double from, double to, boolean strong)
    implements Layer {
  @Override
  public void extend(Extent across, Extent up) {
    across.reach(from, to);
  }

  @Override
  public String description() {
    return strong ? Description.named("a shaded band", name) : "";
  }

  @Override
  public Sample sample() {
    return Sample.NONE;
  }

  @Override
  public void draw(Pen pen) {}

  @Override
  public void addTips(Tips tips) {}
}
