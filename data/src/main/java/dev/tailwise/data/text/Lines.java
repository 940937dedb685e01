package dev.tailwise.data.text;

import dev.tailwise.message.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's lines, in order. */
public interface Lines {
  /** Returns the next line, or null at the end. Refuses one that cannot be split into cells. */
  @Nullable Line next();

  /** Returns whether {@link #next} would return without waiting for data that are yet to come. */
  default boolean isReady() {
    return true;
  }

  /** Returns what separates the cells. */
  Delimiter delimiter();

  /** Returns doubts about how the lines were read, as sentences. */
  List<Message> warnings();
}
