package dev.tailwise;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Checks that bad input is refused for the right reason. */
public final class Refusals {
  private Refusals() {}

  /** Asserts an {@link IllegalArgumentException}, or a subclass, whose message has a key word. */
  public static void assertRefused(String keyWord, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(keyWord);
  }
}
