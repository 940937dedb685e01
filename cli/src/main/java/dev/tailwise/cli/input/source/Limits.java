package dev.tailwise.cli.input.source;

/** What a file may hold. Each limit is far above real use, and keeps memory and time bounded. */
public final class Limits {
  public static final int CELL_LENGTH = 1_000_000;
  public static final int ROW_LENGTH = 2_000_000;
  public static final int COLUMNS = 20_000;

  static final long WORKBOOK_BYTES = 1L << 30;

  /** A workbook's shared texts and styles are held in memory, unlike its sheets. */
  static final long HELD_BYTES = 64L << 20;

  private Limits() {}
}
