package dev.tailwise.samples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AnovaExampleTest {
  @Test
  void printsWhatRFinds() {
    assertThat(Printed.by(AnovaExample::main)).contains("F(2, 27) = 4.85, p = 0.0159");
  }
}
