package dev.tailwise.rows.scan;

import java.util.Objects;
import java.util.function.Consumer;

/** The base of the public sources of rows, through which only Tailwise's modules can scan them. */
public abstract class Scannable {
  final Source source;
  final Consumer<? super String> listener;

  protected Scannable(Source source, Consumer<? super String> listener) {
    this.source = source;
    this.listener = Objects.requireNonNull(listener);
  }
}
