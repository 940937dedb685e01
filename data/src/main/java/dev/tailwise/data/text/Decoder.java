package dev.tailwise.data.text;

import dev.tailwise.message.Message;
import dev.tailwise.message.Setting;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Decodes text that declares no encoding. Each run of bytes beyond ASCII is UTF-8 if it can be, and
 * otherwise Windows-1252. So it does not matter how late the first accent comes, and a cell decodes
 * the same way alone as within its file.
 */
public final class Decoder {
  /** Western languages have few accented letters in a row; other scripts have little else. */
  private static final int FOREIGN_RUN = 4;

  /** What the bytes that most often lead a Japanese letter mean in Windows-1252. */
  private static final String RARE = "\u0081‚ƒ\u008D\u008F\u0090";

  private boolean foreign;

  public String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    StringBuilder mended = new StringBuilder(to - from);
    int start = from;
    while (start < to) {
      int end = start;
      while (end < to && (bytes[end] < 0) == (bytes[start] < 0)) {
        end++;
      }
      String run = new String(bytes, start, end - start, StandardCharsets.UTF_8);
      byte[] again = run.getBytes(StandardCharsets.UTF_8);
      if (!Arrays.equals(again, 0, again.length, bytes, start, end)) {
        run = windows(bytes, start, end);
        foreign |= end - start >= FOREIGN_RUN || run.chars().anyMatch(c -> RARE.indexOf(c) >= 0);
      }
      mended.append(run);
      start = end;
    }
    return mended.toString();
  }

  List<Message> warnings() {
    return foreign
        ? List.of(
            Message.of(
                "The file is not UTF-8 and was read as Windows-1252. If labels look wrong, name its encoding, as in ",
                Setting.ENCODING.to("windows-1251"),
                "."))
        : List.of();
  }

  /** Keeps the five unassigned bytes apart, so that different labels stay different. */
  private static String windows(byte[] bytes, int from, int to) {
    char[] text = new String(bytes, from, to - from, Charset.forName("windows-1252")).toCharArray();
    for (int i = 0; i < text.length; i++) {
      text[i] = text[i] == '\uFFFD' ? (char) (bytes[from + i] & 0xFF) : text[i];
    }
    return new String(text);
  }
}
