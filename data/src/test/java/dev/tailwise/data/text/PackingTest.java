package dev.tailwise.data.text;

import static dev.tailwise.data.Read.assertRefused;
import static dev.tailwise.data.Read.file;
import static dev.tailwise.data.Read.mean;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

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
    assertThat(mean(file(whole), "x")).isEqualTo(3);
    for (int length = head.length + 1; length < whole.length; length++) {
      refuses(Arrays.copyOf(whole, length), "cut short");
    }
  }

  @Test
  void onlyZerosMayFollowTheLastMember() throws IOException {
    byte[] whole = join(gzip(HEAD.getBytes(UTF_8)), gzip(new byte[0]), gzip(TAIL.getBytes(UTF_8)));
    assertThat(mean(file(join(whole, new byte[512])), "x")).isEqualTo(3);
    refuses(join(whole, TAIL.getBytes(UTF_8)), "damaged");
    whole[whole.length - 6]++;
    refuses(whole, "damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ustar\0", "ustar  \0"})
  void aTarArchiveIsNamed(String signature) throws IOException {
    byte[] tar = ("d.csv" + "\0".repeat(252) + signature + "\0".repeat(250) + HEAD).getBytes(UTF_8);
    refuses(tar, "a tar archive");
    refuses(gzip(tar), "a tar archive");
  }

  @ParameterizedTest
  @CsvSource({"425a6839314159265359, bzip2", "fd377a585a0000, xz", "504b05060000, empty zip"})
  void anotherPackingIsNamed(String start, String name) {
    refuses(HexFormat.of().parseHex(start), name);
  }

  private static void refuses(byte[] bytes, String words) {
    assertRefused(() -> file(bytes).sample("x"), words);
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
