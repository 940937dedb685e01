package dev.tailwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MemoryGuardTest {
  @Test
  void onlySecondsOfLittleButCollectingEndACall() {
    MemoryGuard guard = new MemoryGuard(null);
    assertThat(guard.isStuck(0, 0)).isFalse();
    assertThat(guard.isStuck(60_000, 40_000)).as("a third of the time is work").isFalse();
    assertThat(guard.isStuck(62_000, 41_990)).isFalse();
    assertThat(guard.isStuck(64_500, 44_400)).isTrue();
  }
}
