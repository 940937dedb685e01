package dev.tailwise.data.text;

import dev.tailwise.message.Refusal;
import java.util.HexFormat;
import java.util.List;

/** Archives and packings that are not read, known by their signatures so that they can be named. */
final class ForeignFormats {
  /** A tar file's signature lies furthest from the start. */
  static final int BYTES_NEEDED = 263;

  private record Signature(int offset, String hex, String name) {}

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(257, "757374617200", "a tar archive"),
          new Signature(256, "00757374617220", "a tar archive"),
          new Signature(0, "504b0506", "an empty zip archive"),
          new Signature(0, "504b0708", "a part of a split zip archive"),
          new Signature(0, "377abcaf271c", "a 7z archive"),
          new Signature(0, "526172211a07", "a RAR archive"),
          new Signature(4, "314159265359", "packed with bzip2"),
          new Signature(0, "fd377a585a00", "packed with xz"),
          new Signature(0, "28b52ffd", "packed with Zstandard"));

  private ForeignFormats() {}

  /** Refuses a file that starts with the first {@code length} of these bytes, if it is one. */
  static void refuse(String file, byte[] first, int length) {
    String hex = HexFormat.of().formatHex(first, 0, Math.min(length, BYTES_NEEDED));
    for (Signature signature : SIGNATURES) {
      if (hex.startsWith(signature.hex(), 2 * signature.offset())) {
        throw new Refusal(
            file + " is " + signature.name(), "Unpack it, and name the data file that comes out.");
      }
    }
  }
}
