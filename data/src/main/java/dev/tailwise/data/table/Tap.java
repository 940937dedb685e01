package dev.tailwise.data.table;

import java.io.InputStream;

/** Sees a file's bytes as they are read, to show the progress or to take a checksum. */
public interface Tap {
  /** A tap that does nothing. */
  Tap NONE = new Tap() {};

  /** Returns the stream to read in place of this one. Its size is 0 if it is not known. */
  default InputStream watch(Origin origin, InputStream in, long size) {
    return in;
  }

  /** Says that the bytes read do not measure the work, as in a workbook. */
  default void unmeasured() {}
}
