package dev.tailwise.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tailwise.cli.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackingTest {
  private static final String HEAD = "x\n1\n2\n";
  private static final String TAIL = "3\n6\n";

  /** A header with an extra field, a name, a comment and a checksum. */
  private static final String FULL_HEADER =
      "1f8b081e000000000003" + "02004142" + "6100" + "6200" + "0000";

  @Test
  void aGzipFileCutAnywhereInALaterMemberIsRefused() throws IOException {
    byte[] head = gzip(HEAD.getBytes(UTF_8));
    byte[] tail = gzip(TAIL.getBytes(UTF_8));
    byte[] whole =
        join(head, HexFormat.of().parseHex(FULL_HEADER), Arrays.copyOfRange(tail, 10, tail.length));
    mean(whole).assertNumber("/estimate", 3, 0);
    for (int length = head.length + 1; length < whole.length; length++) {
      mean(Arrays.copyOf(whole, length)).assertRefused("cut short");
    }
  }

  @Test
  void onlyZerosMayFollowTheLastMember() throws IOException {
    byte[] whole = join(gzip(HEAD.getBytes(UTF_8)), gzip(new byte[0]), gzip(TAIL.getBytes(UTF_8)));
    mean(join(whole, new byte[512])).assertNumber("/estimate", 3, 0);
    mean(join(whole, TAIL.getBytes(UTF_8))).assertRefused("damaged");
    whole[whole.length - 6]++;
    mean(whole).assertRefused("damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ustar\0", "ustar  \0"})
  void aTarArchiveIsNamed(String signature) throws IOException {
    byte[] tar = ("d.csv" + "\0".repeat(252) + signature + "\0".repeat(250) + HEAD).getBytes(UTF_8);
    mean(tar).assertRefused("a tar archive");
    mean(gzip(tar)).assertRefused("a tar archive");
  }

  @ParameterizedTest
  @CsvSource({"425a6839314159265359, bzip2", "fd377a585a0000, xz", "504b05060000, empty zip"})
  void anotherPackingIsNamed(String start, String name) {
    mean(HexFormat.of().parseHex(start)).assertRefused(name);
  }

  private static Run mean(byte[] file) {
    return Run.withInput(file, "ttest", "-", "--format", "json");
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Stream.of(parts).forEach(bytes::writeBytes);
    return bytes.toByteArray();
  }
}
