package dev.tailwise.cli.command.chart;

import dev.tailwise.message.Change;
import dev.tailwise.message.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file as it grows, and then of whatever takes its name. It never ends.
 *
 * <p>A file is known by what has been read of it, and not by its inode, so this works on any
 * system, and also where a program writes the whole file anew for each row.
 */
final class GrowingFile extends InputStream {
  private static final int PAUSE_MILLIS = 100;

  /** So many of the first bytes that were read, and of the last, must still be there. */
  private static final int KNOWN = 1024;

  private final Path path;
  private final Consumer<String> notes;
  private final boolean sameFile;
  private FileChannel file;
  private long position;
  private volatile byte[] head = {};
  private byte[] tail = {};

  /** The line that has yet to end, which is not handed on; and bytes that wait to be. */
  private byte[] fragment = {};

  private InputStream pending = InputStream.nullInputStream();

  /** Files that came and went while nobody watched, in order. */
  private final Deque<Path> missed = new ArrayDeque<>();

  /** Takes the {@link #mark} of the file that was read before a restart, or "". */
  GrowingFile(Path path, String before, Consumer<String> notes) throws IOException {
    this.path = path;
    this.notes = notes;
    // What was written just before a rotation is still in the old file, under another name.
    Optional<Path> former =
        before.isEmpty() || hasMark(path, before) ? Optional.of(path) : sibling(before);
    if (former.isEmpty()) {
      notes.accept(
          "warning: "
              + path
              + " was replaced while it was not watched, so rows of the old file may have been missed.");
    } else if (!former.get().equals(path)) {
      notes.accept(
          path
              + " was rotated while it was not watched; reading the rest of "
              + former.get()
              + " first.");
      missed.addAll(rotatedAfter(former.get()));
    }
    sameFile = former.isPresent();
    file = FileChannel.open(former.orElse(path));
    if (Set.of("504b0304", "d0cf11e0", "1f8b0800", "1f8b0808")
        .contains(HexFormat.of().formatHex(bytes(file, 0, 4)))) {
      file.close();
      throw new Refusal(
          "--follow is for plain text, and " + path + " is a workbook or packed",
          Change.to("To judge it once").drop("--follow"));
    }
  }

  /** Returns whether reading began with the file that was read before. */
  boolean isSameFile() {
    return sameFile;
  }

  /** Returns the text by which the file that is being read is known again. */
  String mark() {
    return mark(head);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    read(one, 0, 1);
    return one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = 0;
    while (length > 0 && count <= 0) {
      count = pending.read(into, offset, length);
      count = count > 0 ? count : readOn(into, offset, length);
      FileChannel next = count > 0 ? null : openNext();
      if (next != null && next.size() > 0 && !continues(next)) {
        // The writer has left the old file by now, perhaps after a last line.
        count = readOn(into, offset, length);
        if (count == 0) {
          turnTo(next);
        } else {
          next.close();
        }
      } else if (next != null && !missed.isEmpty()) {
        next.close();
        missed.remove();
      } else if (count == 0) {
        if (next != null && continues(next)) {
          file.close();
          file = next;
        } else if (next != null) {
          next.close();
        }
        pause();
      }
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private int readOn(byte[] into, int offset, int length) throws IOException {
    int read = Math.max(0, file.read(ByteBuffer.wrap(into, offset, length), position));
    if (!continues(file)) {
      return 0;
    }
    int count = read == length ? read : afterLastLine(into, offset, read);
    fragment = Arrays.copyOfRange(into, offset + count, offset + read);
    position += count;
    byte[] both = Arrays.copyOf(tail, tail.length + count);
    System.arraycopy(into, offset, both, tail.length, count);
    head = head.length < KNOWN ? Arrays.copyOf(both, Math.min(KNOWN, both.length)) : head;
    tail = Arrays.copyOfRange(both, Math.max(0, both.length - KNOWN), both.length);
    return count;
  }

  /**
   * Starts on a new file. A last line without its end counts if it has as many cells as the one
   * before.
   */
  private void turnTo(FileChannel next) throws IOException {
    Path name = Objects.requireNonNullElse(missed.poll(), path);
    String last = new String(fragment, StandardCharsets.ISO_8859_1);
    String before =
        new String(tail, StandardCharsets.ISO_8859_1).lines().reduce("", (first, second) -> second);
    if (!last.isBlank() && last.indexOf('\0') < 0 && delimiters(last) >= delimiters(before)) {
      pending = new ByteArrayInputStream((last + "\n").getBytes(StandardCharsets.ISO_8859_1));
    } else if (!last.isBlank()) {
      notes.accept("warning: the last line of " + path + " was never finished; skipped.");
    }
    notes.accept(
        name.equals(path)
            ? path + " has been replaced or cut short; reading it from the top."
            : "reading " + name + " too.");
    file.close();
    file = next;
    position = 0;
    head = new byte[0];
    tail = new byte[0];
    fragment = new byte[0];
  }

  private static long delimiters(String line) {
    return line.chars().filter(c -> ",;\t|".indexOf(c) >= 0).count();
  }

  /** In UTF-16 a zero may follow the line's end. */
  private static int afterLastLine(byte[] bytes, int offset, int length) {
    int end = length;
    while (end > 0 && bytes[offset + end - 1] != '\n' && bytes[offset + end - 1] != '\r') {
      end--;
    }
    return end > 0 && end < length && bytes[offset + end] == 0 ? end + 1 : end;
  }

  /** Returns the later files whose names differ from a rotated one's only in their digits. */
  private List<Path> rotatedAfter(Path former) throws IOException {
    return namedAlike().stream()
        .filter(other -> shape(other).equals(shape(former)))
        .filter(
            other ->
                !other.equals(former)
                    && !other.equals(path.toAbsolutePath())
                    && other.toFile().lastModified() >= former.toFile().lastModified())
        .sorted(Comparator.comparingLong(other -> other.toFile().lastModified()))
        .toList();
  }

  private static String shape(Path other) {
    return String.valueOf(other.getFileName()).replaceAll("[0-9]+", "0");
  }

  /** Returns what in the file's folder begins with its name, less the extension. */
  private List<Path> namedAlike() throws IOException {
    String stem = String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    try (Stream<Path> files =
        Files.list(Objects.requireNonNull(path.toAbsolutePath().getParent()))) {
      return files.filter(other -> String.valueOf(other.getFileName()).startsWith(stem)).toList();
    }
  }

  /** During a rotation there may be no file of the name. */
  private @Nullable FileChannel openNext() {
    try {
      return FileChannel.open(Objects.requireNonNullElse(missed.peek(), path));
    } catch (IOException e) {
      if (!missed.isEmpty()) {
        notes.accept("warning: " + missed.remove() + " cannot be read, so its rows are missed.");
      }
      return null;
    }
  }

  private boolean continues(FileChannel other) throws IOException {
    return Arrays.equals(bytes(other, 0, head.length), head)
        && Arrays.equals(bytes(other, position - tail.length, tail.length), tail);
  }

  private Optional<Path> sibling(String mark) throws IOException {
    return namedAlike().stream()
        .filter(other -> Files.isRegularFile(other) && hasMark(other, mark))
        .max(Comparator.comparingLong(other -> other.toFile().length()));
  }

  private static boolean hasMark(Path other, String mark) {
    try (FileChannel channel = FileChannel.open(other)) {
      return mark(bytes(
              channel, 0, Math.min(KNOWN, Integer.parseUnsignedInt(mark.split(" ", -1)[0]))))
          .equals(mark);
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  private static String mark(byte[] start) {
    CRC32 digest = new CRC32();
    digest.update(start);
    return start.length + " " + Long.toHexString(digest.getValue());
  }

  private static byte[] bytes(FileChannel channel, long from, int count) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(count);
    int read = 1;
    while (buffer.hasRemaining() && read > 0) {
      read = channel.read(buffer, from + buffer.position());
    }
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(PAUSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the watch was interrupted");
    }
  }
}
