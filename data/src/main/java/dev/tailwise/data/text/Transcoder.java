package dev.tailwise.data.text;

import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Text in a known encoding, as UTF-8. Refuses bytes that the encoding does not allow. */
final class Transcoder extends InputStream {
  private static final char INVALID = '\uFFFF';

  private final String file;
  private final Charset charset;
  private final Reader text;
  private final char[] chars = new char[1 << 14];
  private ByteBuffer ready = ByteBuffer.allocate(0);
  private long line = 1;

  Transcoder(String file, InputStream in, Charset charset) {
    this.file = file;
    this.charset = charset;
    text =
        new InputStreamReader(
            in,
            charset
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(INVALID)));
  }

  @Override
  public int read() throws IOException {
    return ready.hasRemaining() || refill() ? ready.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!ready.hasRemaining() && !refill()) {
      return -1;
    }
    int count = Math.min(length, ready.remaining());
    ready.get(into, offset, count);
    return count;
  }

  private boolean refill() throws IOException {
    int count = text.read(chars, 0, chars.length - 1);
    if (count <= 0) {
      return false;
    }
    if (Character.isHighSurrogate(chars[count - 1])) {
      chars[count++] = (char) text.read();
    }
    for (int i = 0; i < count; i++) {
      line += chars[i] == '\n' ? 1 : 0;
      if (chars[i] == INVALID) {
        throw Refusal.at(
            file,
            line,
            "the text is not valid " + charset,
            Message.of("Name the file's encoding with ", Setting.ENCODING, "."));
      }
    }
    ready = ByteBuffer.wrap(new String(chars, 0, count).getBytes(StandardCharsets.UTF_8));
    return true;
  }
}
