package dev.tailwise.data.table;

import dev.tailwise.message.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where a file's bytes are: at a path, or in a stream that can be read once. */
public final class Origin {
  private final String name;
  private final @Nullable Path path;

  /** The stream, until it is taken. */
  private @Nullable InputStream stream;

  private Origin(String name, @Nullable Path path, @Nullable InputStream stream) {
    this.name = name;
    this.path = path;
    this.stream = stream;
  }

  public static Origin of(Path path) {
    return new Origin(path.toString(), path, null);
  }

  /** Takes a stream, which is never closed here, and what messages call it. */
  public static Origin of(InputStream stream, String name) {
    return new Origin(
        name,
        null,
        new FilterInputStream(stream) {
          @Override
          public void close() {}
        });
  }

  public String name() {
    return name;
  }

  /** Returns the path of a file that lies whole on a disk, unlike a pipe. */
  public Optional<Path> regularFile() {
    return path != null && Files.isRegularFile(path) ? Optional.of(path) : Optional.empty();
  }

  /** Returns what a look at the start of the data finds, and leaves a stream to be read whole. */
  public synchronized <T> T peek(Function<Origin, T> look) {
    if (path != null) {
      return look.apply(this);
    }
    Copying start = new Copying(take());
    try {
      return look.apply(of(start, name));
    } finally {
      stream = start.rewound();
    }
  }

  InputStream open() throws IOException {
    if (path == null) {
      return take();
    }
    Refusal.unless(!Files.isDirectory(path), name + " is a folder, not a file", "");
    return Files.newInputStream(path);
  }

  private synchronized InputStream take() {
    InputStream taken = stream;
    if (taken == null) {
      throw new IllegalStateException(
          name
              + " has been read, and a stream can be read only once. Open it again, or give a path.");
    }
    stream = null;
    return taken;
  }

  /** A stream that keeps a copy of what is read from it. */
  private static final class Copying extends InputStream {
    private final InputStream in;
    private final ByteArrayOutputStream copy = new ByteArrayOutputStream();

    Copying(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      copy.write(into, offset, Math.max(count, 0));
      return count;
    }

    /** Returns the whole stream again. */
    InputStream rewound() {
      return new SequenceInputStream(new ByteArrayInputStream(copy.toByteArray()), in);
    }
  }
}
