package dev.tailwise.inference.anova;

import static dev.tailwise.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.Interval;
import dev.tailwise.summary.Summary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PostHocTest {
  @Test
  void withTwoGroupsEachMethodIsATTest() {
    // t = 2√2 on 2 degrees of freedom, so p = 1 − √0.8.
    for (PostHoc test : List.of(PostHoc.tukey(), PostHoc.gamesHowell(), PostHoc.dunnett("2"))) {
      Comparison pair = test.compare(new double[] {1, 2}, new double[] {3, 4}).pairs().get(0);
      assertThat(pair.difference()).isEqualTo(-2);
      assertClose(pair.pValue().value(), 1 - Math.sqrt(0.8), 1e-10);
    }
  }

  @Test
  void groupsShareALetterExactlyIfTheyDoNotDiffer() {
    Random random = new Random(11);
    Map<String, Summary> groups = new LinkedHashMap<>();
    for (int i = 0; i < 25; i++) {
      groups.put(
          "g" + i, Summary.ofStatistics(2 + random.nextInt(30), 2 * random.nextGaussian(), 1));
    }
    Comparisons result = PostHoc.tukey().compare(groups);
    Map<String, String> letters = result.letters(0.05);
    for (Comparison pair : result.pairs()) {
      boolean share =
          letters
              .get(pair.first())
              .chars()
              .anyMatch(c -> letters.get(pair.second()).indexOf(c) >= 0);
      assertThat(share).isNotEqualTo(pair.pValue().isBelow(0.05));
      Interval interval = pair.interval(0.95);
      assertThat(interval.lower() < 0 && interval.upper() > 0).isEqualTo(share);
    }
  }
}
