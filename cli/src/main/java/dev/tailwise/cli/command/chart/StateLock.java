package dev.tailwise.cli.command.chart;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a second call off a state. The lock is on a file beside it, and ends with its process,
 * however that ends.
 */
final class StateLock implements AutoCloseable {
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel channel;

  private StateLock(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /** Returns the lock of a state, or null if another call has it. */
  static @Nullable StateLock take(Path state) throws IOException {
    Path path = state.resolveSibling("." + state.getFileName() + ".lock");
    // On POSIX systems, closing any channel of the file would end this process's own lock.
    if (!HELD.add(path)) {
      return null;
    }
    StateLock lock = null;
    try {
      lock = lock(path);
      return lock;
    } finally {
      if (lock == null) {
        HELD.remove(path);
      }
    }
  }

  @Override
  public void close() {
    try (channel) {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // A file that is left does not stop the next call.
    } finally {
      HELD.remove(path);
    }
  }

  /** The last owner removes the file, and may do so between its opening and its locking here. */
  private static @Nullable StateLock lock(Path path) throws IOException {
    while (true) {
      Object before = identity(path);
      FileChannel channel =
          FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      boolean kept = false;
      try {
        if (channel.tryLock() == null) {
          return null;
        }
        kept = before != null && before.equals(identity(path));
        if (kept) {
          return new StateLock(path, channel);
        }
      } finally {
        if (!kept) {
          channel.close();
        }
      }
    }
  }

  private static @Nullable Object identity(Path path) throws IOException {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return Objects.requireNonNullElse(file.fileKey(), file.creationTime());
    } catch (NoSuchFileException e) {
      return null;
    }
  }
}
