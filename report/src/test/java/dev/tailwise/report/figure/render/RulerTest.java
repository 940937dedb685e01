package dev.tailwise.report.figure.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.report.figure.draw.Type;
import org.junit.jupiter.api.Test;

class RulerTest {
  /** Every letter is 10 wide. */
  private static final Ruler RULER = (text, type) -> 10 * text.codePointCount(0, text.length());

  @Test
  void aLongNameLosesItsMiddleAndNoHalfOfALetter() {
    assertThat(RULER.fit("sensor-12", Type.TICK, 90)).isEqualTo("sensor-12");
    assertThat(RULER.fit("sensor-12", Type.TICK, 60)).isEqualTo("sen…12");
    assertThat(RULER.fit("😀😁😂😃😄", Type.TICK, 30)).isEqualTo("😀…😄");
  }

  @Test
  void textBreaksAtSpacesIntoAtMostSoManyLines() {
    assertThat(RULER.wrap("aa bb cc dd ee", Type.TICK, 50, 3))
        .containsExactly("aa bb", "cc dd", "ee");
    assertThat(RULER.wrap("aa bb cc dd ee", Type.TICK, 50, 2)).containsExactly("aa bb", "cc…ee");
    assertThat(RULER.holds("aa bb cc dd ee", Type.TICK, 50, 3)).isTrue();
    assertThat(RULER.holds("aa bb cc dd ee", Type.TICK, 50, 2)).isFalse();
  }

  @Test
  void aStatisticStaysOnOneLine() {
    assertThat(RULER.wrap("It has F(2, 27) = 4.8 and p = 0.02", Type.TICK, 140, 5))
        .containsExactly("It has", "F(2, 27) = 4.8", "and p = 0.02");
  }
}
