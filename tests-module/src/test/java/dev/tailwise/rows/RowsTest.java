package dev.tailwise.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tailwise.summary.Counts;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What is gathered from rows, whatever their source. */
class RowsTest {
  private record Visit(String patient, String arm, String when, Double dose, long pulse) {}

  private static final List<Visit> VISITS =
      List.of(
          new Visit("p", "drug", "before", 1.5, 70),
          new Visit("q", "sham", "after", 2.0, 64),
          new Visit("p", "drug", "after", null, 61),
          new Visit("r", "drug", "before", 4.0, 80),
          new Visit("q", "sham", "before", 3.0, 66));

  private final List<String> warnings = new ArrayList<>();
  private final Rows rows = Rows.of(VISITS).withWarningsTo(warnings::add);

  @Test
  void columnsAreFoundExactlyThenInAnyCaseThenByNumber() {
    assertThat(rows.columns()).containsExactly("patient", "arm", "when", "dose", "pulse");
    assertThat(rows.groups("PULSE", "2").factors()).containsExactly("arm");
    Rows twins = Rows.ofMaps(List.of(Map.of("ab", 1, "AB", 2)));
    assertThat(twins.sample("AB").summary().mean()).isEqualTo(2);
    refuses(() -> twins.sample("Ab"), "2 columns are called \"Ab\"");
    refuses(
        () -> rows.sample("plse"),
        "the record Visit has no column \"plse\". Did you mean \"pulse\"?");
    refuses(() -> rows.groups("pulse", "Pulse"), "\"pulse\" is asked for twice");
  }

  @Test
  void groupsKeepTheOrderOfTheRowsAndSkipWhatIsMissing() {
    assertThat(values(rows.groups("dose", "arm"))).isEqualTo("{drug=[1.5, 4.0], sham=[2.0, 3.0]}");
    assertThat(warnings).containsExactly("Skipped 1 observation with a missing cell.");
    assertThat(values(rows.groups("pulse", "arm", "when")))
        .isEqualTo(
            "{drug, before=[70, 80], sham, after=[64], drug, after=[61], sham, before=[66]}");
    assertThat(values(rows.columnGroups("dose", "pulse")))
        .isEqualTo("{dose=[1.5, 2.0, 4.0, 3.0], pulse=[70, 64, 61, 80, 66]}");
  }

  @Test
  void groupsKeepAnyNumberOfValuesAndSummariesKeepNone() {
    Rows many = Rows.of(Collections.nCopies(100_001, VISITS.get(0)));
    assertThat(many.groups("pulse", "arm").values()).isPresent();
    assertThat(many.groups("pulse", "arm", "when").values()).isPresent();
    assertThat(rows.groupSummaries("pulse", "arm").values()).isEmpty();
    assertThat(rows.groupSummaries("pulse", "arm", "when").values()).isEmpty();
    assertThat(rows.groupSummaries("pulse", "arm").summaries().get("sham").mean()).isEqualTo(65);
  }

  @Test
  void subjectsAreMatchedByTheirLabelsAndNotByTheirOrder() {
    assertThat(values(rows.repeatedMeasures("pulse", "when", "patient")))
        .isEqualTo("{before=[70, 66], after=[61, 64]}");
    assertThat(warnings).contains("Dropped 1 incomplete subject: \"r\".");
    assertThat(rows.pairsBySubject("pulse", "when", "patient").differences().values().orElseThrow())
        .map(BigDecimal::intValueExact)
        .containsExactly(9, 2);
    refuses(
        () -> rows.repeatedMeasures("pulse", "arm", "patient"), "\"p\" has more than one value");
    refuses(
        () -> Rows.of(VISITS.subList(0, 2)).repeatedMeasures("pulse", "when", "patient"),
        "no subject has a value for each");
    Rows three =
        Rows.ofMaps(
            Stream.of("a", "b", "c").map(when -> Map.of("s", 1, "t", when, "y", 2)).toList());
    refuses(() -> three.pairsBySubject("y", "t", "s"), "there are 3", "repeatedMeasures");
  }

  @Test
  void pairsAndVectorsTakeTheCompleteRows() {
    assertThat(rows.pairs("pulse", "dose").differences().summary().sum())
        .isEqualByComparingTo("269.5");
    assertThat(rows.vectors(List.of("pulse", "dose")).sumOfProducts(0, 1))
        .isEqualByComparingTo("751");
    Map<String, VectorSummary> arms = rows.vectors(List.of("dose", "pulse"), "arm");
    assertThat(arms.keySet()).containsExactly("drug", "sham");
    assertThat(arms.get("drug").sum(1)).isEqualByComparingTo("150");
    refuses(() -> rows.vectors(List.of()), "no variable");
  }

  @Test
  void aRowCountsOnceOrAsOftenAsAColumnSays() {
    assertThat(rows.counts("arm")).isEqualTo(Counts.empty().add("drug", 3).add("sham", 2));
    assertThat(rows.weightedCounts("arm", "pulse").count("sham")).isEqualTo(130);
    assertThat(rows.crossCounts("arm", "when").count("drug", "before")).isEqualTo(2);
    assertThat(rows.weightedCrossCounts("arm", "when", "pulse").count("drug", "before"))
        .isEqualTo(150);
    refuses(() -> rows.weightedCounts("arm", "dose"), "row 1, column \"dose\": 1.5 is not a count");
  }

  @Test
  void aColumnWithoutValuesIsRefused() {
    Rows empty = Rows.of(VISITS.subList(2, 3));
    refuses(() -> empty.sample("dose"), "no row has a value for \"dose\"");
    refuses(() -> empty.groups("dose", "arm", "when"), "no row has a value");
    refuses(() -> empty.counts("dose"), "no row has a value");
    refuses(() -> empty.crossCounts("dose", "arm"), "no row has a value");
  }

  @Test
  void labelsThatDifferOnlyInLetterCaseGetAWarning() {
    Rows.ofMaps(List.of(Map.of("g", "a"), Map.of("g", "A")))
        .withWarningsTo(warnings::add)
        .counts("g");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("\"a\", \"A\" differ only in letter case");
  }

  static void refuses(ThrowingCallable call, String... words) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(words);
  }

  private static String values(GroupedData data) {
    return data.values().orElseThrow().toString();
  }
}
