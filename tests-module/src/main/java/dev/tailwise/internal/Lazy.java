package dev.tailwise.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when first asked for. Threads that ask at once may each compute it. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> computation;
  private volatile @Nullable T value;

  /** Takes a computation that always gives the same value. */
  public Lazy(Supplier<T> computation) {
    this.computation = computation;
  }

  @Override
  public T get() {
    T known = value;
    if (known == null) {
      known = computation.get();
      value = known;
    }
    return known;
  }
}
