package dev.tailwise.report.figure.draw;

/** The size, weight and colour of a kind of text. */
public enum Type {
  TITLE(14, true, 0x1B1F24),
  LABEL(13, false, 0x1B1F24),
  TICK(12, false, 0x1B1F24),
  SMALL_TICK(10, false, 0x1B1F24),
  NOTE(11, false, 0x3D444D),
  ON_DARK(11, false, 0xFFFFFF),
  ON_LIGHT(11, false, 0x1B1F24),
  ALERT(11, true, 0xA23F00);

  public final int size;
  public final boolean bold;
  public final int rgb;

  Type(int size, boolean bold, int rgb) {
    this.size = size;
    this.bold = bold;
    this.rgb = rgb;
  }

  public double lineHeight() {
    return 1.3 * size;
  }

  /** Returns how far the baseline lies below the middle of a line. */
  public double drop() {
    return 0.35 * size;
  }
}
