package dev.tailwise.samples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PapersExampleTest {
  private final String printed = Printed.by(PapersExample::main);

  @Test
  void everyMethodFindsOlssonsTailWhichIsAPowerOfOnePlusFOverSeven() {
    assertThat(printed.lines().filter(line -> line.endsWith(" 0.147225000606"))).hasSize(5);
  }

  @Test
  void theTableOfTSquaredAgreesWithMpmath() {
    assertThat(printed)
        .contains(" 1  0.028400155588  0.028400155588", "20  0.978069706316  0.978069706316");
  }
}
