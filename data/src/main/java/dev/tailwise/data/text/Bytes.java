package dev.tailwise.data.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A file's bytes, unpacked, and what their first few say about the file. */
public final class Bytes {
  private static final int MARK_LENGTH = 4;
  private static final int FIRST_READ = 1 << 16;
  private static final String GZIP = "1f8b";

  private final String file;
  private final InputStream in;
  private final String start;
  private final boolean packed;

  private Bytes(String file, InputStream stream, boolean packed) throws IOException {
    this.packed = packed;
    this.file = file;
    byte[] first = new byte[FIRST_READ];
    int length = 0;
    int count = 0;
    while (count >= 0 && !showKind(first, length)) {
      count = stream.read(first, length, first.length - length);
      length += Math.max(count, 0);
    }
    ForeignFormats.refuse(file, first, length);
    InputStream seen = new ByteArrayInputStream(first, 0, length);
    in = count < 0 ? seen : new SequenceInputStream(seen, stream);
    start = HexFormat.of().formatHex(first, 0, Math.min(length, MARK_LENGTH));
  }

  /** Looks at a stream, unpacks it if it is gzip, and refuses a format that is not read. */
  public static Bytes of(String file, InputStream stream) throws IOException {
    Bytes bytes = new Bytes(file, stream, false);
    return bytes.start.startsWith(GZIP) ? new Bytes(file, new GzipMembers(bytes.in), true) : bytes;
  }

  /** Returns whether the file is a zip file or an OLE2 file, the containers of .xlsx and .xls. */
  public boolean isWorkbook() {
    return start.equals("504b0304") || start.equals("d0cf11e0");
  }

  public boolean wasPacked() {
    return packed;
  }

  public InputStream stream() {
    return in;
  }

  /**
   * Returns the text as bytes for a {@link Decoder}. A byte-order mark outranks a given encoding.
   */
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

  /** Returns whether these bytes tell what the file is. Live data may stop after one short line. */
  private static boolean showKind(byte[] first, int length) {
    if (length < MARK_LENGTH) {
      return false;
    }
    boolean shown =
        length >= ForeignFormats.BYTES_NEEDED || HexFormat.of().formatHex(first, 0, 2).equals(GZIP);
    for (int i = 0; i < length && !shown; i++) {
      shown = first[i] == '\n' || first[i] == '\r';
    }
    return shown;
  }
}
