package dev.tailwise.data.table;

/**
 * How a file is worked through. Tests make the sizes small, to put every row at some block's edge.
 *
 * @param live whether rows are handed on as they arrive
 * @param threads those of the fast lane; with none, Commons CSV reads every line
 * @param sampleLines how many lines are looked at to learn the header and the notation
 */
public record ReadMode(boolean live, int blockSize, int threads, int sampleLines) {
  private static final int SAMPLE_LINES = 300;
  private static final int MOST_THREADS = 8;

  /** A thread's block may fill a sink for each of 100,000 groups. */
  private static final long HEAP_FOR_A_THREAD = 100L << 20;

  /** For data that may still be arriving. */
  public static final ReadMode LIVE = new ReadMode(true, 1 << 16, 0, SAMPLE_LINES);

  /** Returns the mode that suits this machine. */
  public static ReadMode fastest() {
    Runtime runtime = Runtime.getRuntime();
    long threads =
        Math.min(
            Math.min(runtime.availableProcessors(), MOST_THREADS),
            1 + runtime.maxMemory() / HEAP_FOR_A_THREAD);
    return new ReadMode(false, 1 << 21, (int) threads, SAMPLE_LINES);
  }
}
