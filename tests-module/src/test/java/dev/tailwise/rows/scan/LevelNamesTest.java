package dev.tailwise.rows.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelNamesTest {
  private static LevelNames of(String factors, String names) {
    List<String[]> parts = Stream.of(factors.split(" ")).map(factor -> factor.split("=")).toList();
    return new LevelNames(
        parts.stream().map(part -> part[0]).toList(),
        parts.stream().map(part -> List.of(part[1].split("/"))).toList(),
        List.of(names.split("/")));
  }

  @ParameterizedTest
  @CsvSource({
    "time=pre/post, posttest/pretest, 1 0",
    "time=pre/post, PostScore/PreScore, 1 0",
    "time=pre/post, SCOREPOST/SCOREPRE, 1 0",
    "time=pre/post, pressurepost/pressurepre, 1 0",
    "time=pre/post, pressure/post/pre_age/pre, 3 1",
    "arm=treated/untreated, untreatedmean/treatedmean, 1 0",
    "time=baseline/follow-up, FollowUp/base_line, 1 0",
    "week=1/10, w10/w01, 1 0",
    "hour=0.5/5, h5/h0.5, 1 0",
    "dose=lo/hi time=pre/post, LoPre/HiPre/LoPost/HiPost, 0 2 1 3",
    "dose=lo/hi time=pre/post, lopre/hipre/lopost/hipost, 0 2 1 3",
    "a=1/2 b=1/2, a1b1/a2b1/a1b2/a2b2, 0 2 1 3",
    "side=a/b, before/after, ''",
    "time=pre/post, x/y, ''"
  })
  void aLevelIsFoundHoweverItIsJoined(String factors, String names, String positions) {
    assertThat(
            of(factors, names).positions().orElse(List.of()).stream()
                .map(String::valueOf)
                .collect(Collectors.joining(" ")))
        .isEqualTo(positions);
  }

  @ParameterizedTest
  @CsvSource({
    "time=pre/post, posttest/baseline, true",
    "time=pre/post, baseline/posttest, false",
    "week=1/2/4, t0/t1/t2, false",
    "week=1/2/4, t2/t1/t0, true"
  })
  void aColumnMayNotHoldAnotherLevelThanItsPlaceGivesIt(
      String factors, String names, boolean conflict) {
    assertThat(of(factors, names).conflictInOrder().isPresent()).isEqualTo(conflict);
  }
}
