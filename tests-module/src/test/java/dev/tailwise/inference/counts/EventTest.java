package dev.tailwise.inference.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.summary.CrossCounts;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The event has 30 of 100 against 10 of 100: a risk ratio of 3, and an odds ratio of 27/7. */
class EventTest {
  @ParameterizedTest
  @CsvSource({
    "0,1",
    "0.0,1.0",
    "No,YES",
    "FALSE,TRUE",
    "n,y",
    "absent,present",
    "Negative,Positive",
    "-,+",
    "nein,ja",
    "non,oui",
    "no,Sí",
    "hayır,evet",
    "НЕТ,ДА",
    "not cured,cured",
    "non-responder,Responder"
  })
  void theFindingIsOfTheEventWhicheverColumnComesFirst(String absence, String event) {
    IndependenceResult result = Independence.pearson().test(table(absence, event));
    assertThat(result.event()).contains(event);
    assertThat(result.riskRatio().orElseThrow()).isCloseTo(7.0 / 9, within(1e-15));
    assertThat(result.ofEvent().riskRatio()).hasValue(3);
    assertThat(result.ofEvent().cells())
        .extracting(CellCount::observed)
        .containsExactly(30L, 70L, 10L, 90L);
    assertThat(result.findings().get(0).sizes().get(0).value()).isCloseTo(27.0 / 7, within(1e-15));
    assertThat(result.conclusion(0.05)).contains(event + " are greater for new than for old");
    CrossCounts turned = CrossCounts.empty().add("new", event, 0).merge(table(absence, event));
    assertThat(Independence.pearson().test(turned).conclusion(0.05))
        .isEqualTo(result.conclusion(0.05));
  }

  @ParameterizedTest
  @CsvSource({"died,survived", "1,2", "m,f", "No,no", "10,1"})
  void otherLabelsHaveNoEventUnlessOneIsChosen(String first, String second) {
    CrossCounts table = table(first, second);
    assertThat(Independence.pearson().test(table).event()).isEmpty();
    assertThat(Independence.pearson().withEvent(second).test(table).ofEvent().riskRatio())
        .hasValue(3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Independence.pearson().withEvent("other").test(table));
  }

  @Test
  void aSideIsThatOfTheFirstColumnAndTheWordsSaySo() {
    IndependenceResult result =
        Independence.exact().withAlternative(Alternative.LESS).test(table("no", "yes"));
    assertThat(result.alternative()).isEqualTo(Alternative.LESS);
    assertThat(result.conclusion(0.05)).startsWith("The odds of yes are greater for new");
    Interval interval = result.findings().get(0).sizes().get(0).interval(0.95).orElseThrow();
    assertThat(interval.lower()).isBetween(1.0, 27.0 / 7);
    assertThat(interval.upper()).isInfinite();
  }

  @Test
  void strataSpeakOfTheEventToo() {
    Map<String, CrossCounts> strata = Map.of("a", table("no", "yes"), "b", table("no", "yes"));
    MantelHaenszelResult result =
        MantelHaenszel.pearson().withAlternative(Alternative.LESS).test(strata);
    assertThat(result.oddsRatio().orElseThrow()).isCloseTo(7.0 / 27, within(1e-15));
    assertThat(result.ofEvent().riskRatio()).hasValue(3);
    assertThat(result.conclusion(0.05)).startsWith("The odds of yes are greater for new");
    assertThat(MantelHaenszel.pearson().test(strata).conclusion(0.05))
        .startsWith("The odds of yes are greater for new");
    assertThat(MantelHaenszel.pearson().withEvent("no").test(strata).conclusion(0.05))
        .startsWith("The odds of no are less for new");
  }

  @ParameterizedTest
  @CsvSource({"yes,no", "Yes,no", "1,0"})
  void pairedCategoriesAreMatchedByMeaningAndStandInOneOrder(String yes, String no) {
    McNemarResult result =
        McNemar.pearson()
            .test(
                CrossCounts.empty()
                    .add("yes", no, 15)
                    .add("yes", yes, 40)
                    .add("no", yes, 5)
                    .add("no", no, 30));
    assertThat(result.statistic()).isEqualTo(5);
    assertThat(result.table().columnTotals().labels()).isEqualTo(List.of(yes, no));
    assertThat(result.warnings()).isEmpty();
  }

  private static CrossCounts table(String first, String second) {
    return CrossCounts.empty()
        .add("new", first, 70)
        .add("new", second, 30)
        .add("old", first, 90)
        .add("old", second, 10);
  }
}
