package dev.tailwise.report.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A file that was read, as the user named it, with the size and the SHA-256 of its bytes. */
public record Source(String name, long bytes, String sha256) {
  /** Takes the checksum of a file. */
  public static Source of(Path file) {
    try (Meter meter = new Meter(Files.newInputStream(file))) {
      meter.transferTo(OutputStream.nullOutputStream());
      return meter.source(file.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes the checksum of the bytes that are read through it. */
  public static final class Meter extends InputStream {
    private final InputStream in;
    private final MessageDigest digest;
    private long bytes;

    public Meter(InputStream in) {
      this.in = in;
      try {
        digest = MessageDigest.getInstance("SHA-256");
      } catch (NoSuchAlgorithmException e) {
        throw new AssertionError("every Java has SHA-256", e);
      }
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      synchronized (this) {
        digest.update(into, offset, Math.max(0, read));
        bytes += Math.max(0, read);
      }
      return read;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }

    /** Returns what has been read so far. */
    public synchronized Source source(String name) {
      try {
        return new Source(
            name, bytes, HexFormat.of().formatHex(((MessageDigest) digest.clone()).digest()));
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }
}
