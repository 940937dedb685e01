package dev.tailwise.message;

/** How one kind of reader calls the settings. */
public interface Wording {
  /** The wording for programs, in which a setting is a method. */
  Wording LIBRARY = new MethodWording();

  /** Returns whether the reader calls the library, and types no command. */
  boolean isForPrograms();

  /** Returns a setting's name. */
  String name(Key key);

  /** Returns a setting with its value, to be recognised in a sentence. */
  String mention(Given given);

  /** Returns a setting with its value, to be copied. */
  String typed(Given given);

  /** Returns what to do for a change, as a clause without its purpose. */
  String step(Change change);
}
