package dev.tailwise.report.format;

import dev.tailwise.internal.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;

/** Writes output files, each whole or not at all. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Writes a file, and replaces any such file once the new one is whole. */
  public static void replace(Path file, byte[] content) throws IOException {
    AtomicFile.write(file, content, true);
  }

  /** Removes what a crash left of earlier tries to write a file. */
  public static void clearDrafts(Path file) throws IOException {
    AtomicFile.clearDrafts(file);
  }
}
