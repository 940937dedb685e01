package dev.tailwise.message;

import org.jspecify.annotations.Nullable;

/** Sentences about a file or a call, and perhaps the change that would answer them. */
public record Remark(String text, @Nullable Change change) {
  public Remark(String text) {
    this(text, null);
  }
}
