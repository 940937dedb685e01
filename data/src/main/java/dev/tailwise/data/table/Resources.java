package dev.tailwise.data.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** What was opened to read one file, to be closed in the opposite order. */
final class Resources implements AutoCloseable {
  private final Deque<Closeable> open = new ArrayDeque<>();

  <C extends Closeable> C add(C resource) {
    open.push(resource);
    return resource;
  }

  @Override
  public void close() {
    while (!open.isEmpty()) {
      try {
        open.pop().close();
      } catch (IOException e) {
        // The file was only read, so nothing is lost.
      }
    }
  }
}
