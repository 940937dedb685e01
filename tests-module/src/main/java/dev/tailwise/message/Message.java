package dev.tailwise.message;

import java.util.List;

/**
 * Words that may mention settings, and so read differently to a program and on a command line. A
 * {@link Setting}, a {@link Given} and a {@link Change} are messages too.
 */
public interface Message {
  /** Returns the text for a reader. */
  String in(Wording wording);

  /** Joins messages, and the texts of any other objects. */
  static Message of(Object... parts) {
    return new Joined(List.of(parts));
  }

  /** Returns a message that differs in more than the names of its settings. */
  static Message either(Object forPrograms, Object forCommands) {
    return wording -> of(wording.isForPrograms() ? forPrograms : forCommands).in(wording);
  }

  /** Messages and texts, one after another. */
  record Joined(List<Object> parts) implements Message {
    @Override
    public String in(Wording wording) {
      StringBuilder text = new StringBuilder();
      for (Object part : parts) {
        text.append(part instanceof Message message ? message.in(wording) : part);
      }
      return text.toString();
    }
  }
}
