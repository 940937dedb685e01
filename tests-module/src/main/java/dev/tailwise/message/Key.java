package dev.tailwise.message;

/** Something that a caller can set. */
public sealed interface Key permits Setting, Key.Own {
  /** A setting that only a front end has, under the name that it has there. */
  record Own(String name) implements Key {}
}
