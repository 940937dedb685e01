package dev.tailwise.samples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HotellingExampleTest {
  @Test
  void printsWhatRFinds() {
    assertThat(Printed.by(HotellingExample::main)).contains("F(2, 7) = 67.4");
  }
}
