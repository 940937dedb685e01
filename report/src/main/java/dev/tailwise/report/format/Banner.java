package dev.tailwise.report.format;

import dev.tailwise.report.document.SafeText;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;

/**
 * The state of a watch now, which leads its page.
 *
 * @param words the state, to be read across a room
 * @param detail what lies behind it
 * @param written when the page was written
 * @param reloads whether the page reloads itself, and notices when it is no longer rewritten
 */
public record Banner(State state, String words, String detail, Instant written, boolean reloads) {
  /** The states, each of which has its colour. */
  public enum State {
    IN_CONTROL,
    ALARM,
    IMPAIRED,
    NO_DATA,
    STOPPED
  }

  Map<String, Object> fields() {
    return Map.of(
        "state",
        state.name().toLowerCase(Locale.ROOT),
        "words",
        SafeText.of(words),
        "detail",
        SafeText.of(detail),
        "written",
        written.toEpochMilli());
  }
}
