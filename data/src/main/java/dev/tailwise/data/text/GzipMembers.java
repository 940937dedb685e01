package dev.tailwise.data.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Unpacks the members of a gzip file (RFC 1952) one after another. Only zeros may follow the last.
 *
 * <p>Java's {@code GZIPInputStream} takes any fault in a later member's header for the end of the
 * file, and so loses the rest without a word.
 */
final class GzipMembers extends InputStream {
  /** The two bytes that mark a member, and the method "deflate", lowest byte first. */
  private static final int SIGNATURE = 0x088b1f;

  private static final int HAS_CHECKSUM = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;

  private final InputStream in;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 checksum = new CRC32();
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean inMember;
  private boolean ended;

  GzipMembers(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count == 0 && length > 0) {
      if (ended) {
        return -1;
      } else if (!inMember) {
        startMember();
      } else if (inflater.finished()) {
        endMember();
      } else {
        count = inflate(into, offset, length);
      }
    }
    return count;
  }

  private int inflate(byte[] into, int offset, int length) throws IOException {
    try {
      int count = inflater.inflate(into, offset, length);
      position = limit - inflater.getRemaining();
      checksum.update(into, offset, count);
      if (count == 0 && !inflater.finished() && inflater.needsInput()) {
        requireByte();
        inflater.setInput(buffer, position, limit - position);
      }
      return count;
    } catch (DataFormatException e) {
      throw new ZipException(e.getMessage());
    }
  }

  private void startMember() throws IOException {
    while (hasByte() && buffer[position] == 0) {
      position++;
    }
    if (!hasByte()) {
      inflater.end();
      return;
    }
    if (number(3) != SIGNATURE) {
      throw new ZipException("a member has no gzip header");
    }
    int flags = number(1);
    discard(6); // The time, the level and the operating system.
    discard((flags & HAS_EXTRA) == 0 ? 0 : number(2));
    discardText((flags & HAS_NAME) != 0);
    discardText((flags & HAS_COMMENT) != 0);
    discard((flags & HAS_CHECKSUM) == 0 ? 0 : 2);
    checksum.reset();
    inflater.reset();
    inflater.setInput(buffer, position, limit - position);
    inMember = true;
  }

  private void endMember() throws IOException {
    if (number(4) != (int) checksum.getValue() || number(4) != (int) inflater.getBytesWritten()) {
      throw new ZipException("a member fails its checksum");
    }
    inMember = false;
  }

  private void discard(int bytes) throws IOException {
    for (int i = 0; i < bytes; i++) {
      number(1);
    }
  }

  private void discardText(boolean present) throws IOException {
    boolean more = present;
    while (more) {
      more = number(1) != 0;
    }
  }

  /** Reads a number of up to four bytes, the lowest first. */
  private int number(int bytes) throws IOException {
    int value = 0;
    for (int i = 0; i < bytes; i++) {
      requireByte();
      value |= (buffer[position++] & 0xff) << (Byte.SIZE * i);
    }
    return value;
  }

  private void requireByte() throws IOException {
    if (!hasByte()) {
      throw new EOFException("the file ends inside a member");
    }
  }

  private boolean hasByte() throws IOException {
    while (position == limit && !ended) {
      int count = in.read(buffer);
      ended = count < 0;
      position = 0;
      limit = Math.max(count, 0);
    }
    return position < limit;
  }
}
