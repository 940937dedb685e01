package dev.tailwise.data.choice;

import dev.tailwise.data.table.Dialect;
import dev.tailwise.data.table.OpenTable;
import dev.tailwise.data.table.Origin;
import dev.tailwise.data.table.ReadMode;
import dev.tailwise.data.table.Tap;
import dev.tailwise.rows.scan.Scannable;
import dev.tailwise.rows.scan.Source;
import java.util.List;

/** A file, with all that the user has said of how to read it and what to take from it. */
public record FileSource(Origin origin, Dialect dialect, Choices choices) implements Source {
  /** Returns the source behind a {@code DataFile}. */
  public static FileSource of(Scannable file) {
    return (FileSource) Source.of(file);
  }

  @Override
  public FileScan open() {
    return open(ReadMode.fastest(), Tap.NONE);
  }

  /** Opens the file, and reads its header. */
  public FileScan open(ReadMode mode, Tap tap) {
    return FileScan.of(OpenTable.of(origin, dialect, mode, tap), choices);
  }

  @Override
  public List<String> names() {
    return origin.peek(
        start -> {
          try (FileScan scan = new FileSource(start, dialect, choices).open()) {
            return scan.header().names();
          }
        });
  }
}
