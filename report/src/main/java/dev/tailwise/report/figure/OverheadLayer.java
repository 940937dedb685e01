package dev.tailwise.report.figure;

import dev.tailwise.message.Names;

/**
 * A text above the frame: over one place, or on a bracket between two. A panel sets them all
 * together, in {@code Overheads}, so that none touches another.
 */
public record OverheadLayer(String text, double from, double to) implements Layer {
  @Override
  public String name() {
    return "";
  }

  @Override
  public Role role() {
    return Role.ESTIMATE;
  }

  @Override
  public void extend(Extent across, Extent up) {}

  @Override
  public String description() {
    return "the mark " + Names.quote(text);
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
