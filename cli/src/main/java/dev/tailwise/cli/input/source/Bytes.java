package dev.tailwise.cli.input.source;

import dev.tailwise.cli.message.Refusal;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A file's bytes, unpacked, and what their first few say about the file. */
public final class Bytes {
  private static final int MARK_LENGTH = 4;
  private static final int GZIP_BUFFER = 1 << 16;

  private final String file;
  private final PushbackInputStream in;
  private final String start;
  private final boolean packed;

  private Bytes(String file, InputStream stream, boolean packed) throws IOException {
    this.packed = packed;
    this.file = file;
    in = new PushbackInputStream(stream, MARK_LENGTH);
    byte[] first = in.readNBytes(MARK_LENGTH);
    in.unread(first);
    start = HexFormat.of().formatHex(first);
  }

  /** Looks at a stream, and unpacks it if it is gzip. */
  public static Bytes of(String file, InputStream stream) throws IOException {
    Bytes bytes = new Bytes(file, stream, false);
    if (bytes.start.startsWith("1f8b")) {
      bytes = new Bytes(file, new GZIPInputStream(new Unending(bytes.in), GZIP_BUFFER), true);
    }
    Refusal.unless(
        !bytes.start.equals("d0cf11e0"),
        file + " is an old .xls workbook, or has a password",
        "Save it as .xlsx without a password, or as CSV.");
    return bytes;
  }

  public boolean isWorkbook() {
    return start.equals("504b0304");
  }

  public boolean wasPacked() {
    return packed;
  }

  public InputStream stream() {
    return in;
  }

  /** Returns the text as bytes for a {@link Decoder}. A byte-order mark outranks the flag. */
  public InputStream text(@Nullable Charset given) throws IOException {
    Charset charset = given;
    if (start.startsWith("efbbbf")) {
      in.skipNBytes(3);
      return in;
    } else if (start.equals("fffe0000") || start.equals("0000feff")) {
      in.skipNBytes(4);
      charset = Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
    } else if (start.startsWith("fffe") || start.startsWith("feff")) {
      charset = StandardCharsets.UTF_16;
    } else if (start.length() == 2 * MARK_LENGTH
        && (given == null || given.equals(StandardCharsets.UTF_16))) {
      // Without a mark, UTF-16 shows in the zero halves of its first two letters.
      if (start.startsWith("00", 2) && start.startsWith("00", 6)) {
        charset = StandardCharsets.UTF_16LE;
      } else if (start.startsWith("00", 0) && start.startsWith("00", 4)) {
        charset = StandardCharsets.UTF_16BE;
      }
    }
    return charset == null ? in : new Transcoder(file, in, charset);
  }

  /** Words a failure to read a file. */
  public static Refusal unreadable(String file, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return new Refusal(file + ": there is no such file", "");
    } else if (failure instanceof AccessDeniedException) {
      return new Refusal(file + " cannot be read: permission is denied", "");
    } else if (failure instanceof ZipException || failure instanceof EOFException) {
      return new Refusal(
          file + " is damaged or cut short, and cannot be unpacked", "Copy or save it again.");
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return new Refusal(file + " cannot be read: " + reason, "");
  }

  /** Java looks for a further gzip member only if bytes are available, which a pipe may deny. */
  private static final class Unending extends FilterInputStream {
    Unending(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
