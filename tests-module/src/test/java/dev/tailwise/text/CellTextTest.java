package dev.tailwise.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CellTextTest {
  @Test
  void paddingIsStrippedFromBothEndsOnly() {
    assertThat(CellText.strip("\uFEFF\u200B\t a b\u00A0\0\u001A")).isEqualTo("a b");
    assertThat(CellText.strip(" \t")).isEmpty();
  }

  @Test
  void textsThatLookTheSameHaveOneSpelling() {
    assertThat(CellText.canonical(" Cafe\u0301\u00A0au\u202Flait ")).isEqualTo("Café au lait");
  }
}
