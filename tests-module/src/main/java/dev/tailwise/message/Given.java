package dev.tailwise.message;

import org.jspecify.annotations.Nullable;

/** A setting with its value, or with null if it takes none. */
public record Given(Key key, @Nullable String value) implements Message {
  /** Returns this as a reader is to copy it, with any quotes that it then needs. */
  public Message typed() {
    return wording -> wording.typed(this);
  }

  @Override
  public String in(Wording wording) {
    return wording.mention(this);
  }
}
