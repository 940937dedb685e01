package dev.tailwise.message;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A piece of advice, as a change to the settings. Its sentence is made from the change, so what the
 * user reads is what a test can follow. The methods that take names are for a front end's own
 * settings.
 *
 * @param purpose the start of the sentence: "For an exact p-value"
 * @param command a front end's command to run instead, or null for the same one
 * @param added each setting to give; it replaces an earlier value only if it is also dropped
 * @param dropped the settings to leave out, if the call has them
 */
public record Change(String purpose, @Nullable String command, List<Given> added, List<Key> dropped)
    implements Message {
  /** Starts a change that as yet changes nothing. */
  public static Change to(String purpose) {
    return new Change(purpose, null, List.of(), List.of());
  }

  /** Returns this change with another command to run. */
  public Change run(String other) {
    return new Change(purpose, other, added, dropped);
  }

  /** Returns this change with a setting to add. */
  public Change add(Given given) {
    return new Change(
        purpose, command, Stream.concat(added.stream(), Stream.of(given)).toList(), dropped);
  }

  public Change add(Key key) {
    return add(new Given(key, null));
  }

  public Change add(String name) {
    return add(new Key.Own(name));
  }

  public Change add(String name, String value) {
    return add(new Given(new Key.Own(name), value));
  }

  /** Returns this change with a value that takes the place of any that the setting has. */
  public Change set(Given given) {
    return drop(given.key()).add(given);
  }

  public Change set(String name, String value) {
    return drop(name).add(name, value);
  }

  /** Returns this change with settings to leave out. */
  public Change drop(Key... keys) {
    return new Change(
        purpose, command, added, Stream.concat(dropped.stream(), Stream.of(keys)).toList());
  }

  public Change drop(String... names) {
    return drop(Stream.of(names).map(Key.Own::new).toArray(Key[]::new));
  }

  /** Returns a remark's sentences, followed by this advice. */
  public Message after(Object remark) {
    return Message.of(remark, " ", this);
  }

  @Override
  public String in(Wording wording) {
    return purpose + ", " + wording.step(this) + ".";
  }
}
