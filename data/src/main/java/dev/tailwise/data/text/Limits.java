package dev.tailwise.data.text;

/** What a file may hold. Each limit is far above real use, and keeps memory and time bounded. */
public final class Limits {
  public static final int CELL_LENGTH = 1_000_000;
  public static final int ROW_LENGTH = 2_000_000;
  public static final int COLUMNS = 20_000;

  public static final long WORKBOOK_BYTES = 1L << 30;

  /** A workbook's shared texts and styles are held in memory, unlike its sheets. */
  public static final long HELD_BYTES = 64L << 20;

  /** The merged ranges of a sheet are held in memory too. */
  public static final int MERGED_RANGES = 2_000_000;

  private Limits() {}
}
