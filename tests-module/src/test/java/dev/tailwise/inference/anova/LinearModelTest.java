package dev.tailwise.inference.anova;

import static dev.tailwise.inference.anova.TextRows.data;
import static dev.tailwise.inference.anova.TextRows.test;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Note;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the reference tables from R cannot show: exactness, merging, refusals and notes. */
class LinearModelTest {

  /** The noise 1, −4, 6, −4, 1 is orthogonal to every cubic, so the fit is the cubic itself. */
  @ParameterizedTest
  @ValueSource(strings = {"0", "1e6", "1e15", "1e40"})
  void aPolynomialFarFromZeroKeepsEveryDigit(String offset) {
    LinearModel model = LinearModel.of("y ~ powers(x, 3)", "x");
    ModelData data = model.emptyData();
    int[] noise = {1, -4, 6, -4, 1};
    for (int i = 0; i < 5; i++) {
      BigDecimal x = new BigDecimal(offset).add(BigDecimal.valueOf(i));
      data.add(
          List.of(),
          new BigDecimal[] {x.pow(3).subtract(x.add(x)).add(BigDecimal.valueOf(7 + noise[i])), x},
          1);
    }
    RegressionResult result = model.regress(data);
    assertThat(result.residualStandardDeviation()).isEqualTo(Math.sqrt(70));
    double[] expected = {7, -2, 0, 1};
    for (int i = 0; i < 4; i++) {
      LinearEstimate found = result.coefficients().get(i);
      assertThat(found.value()).isCloseTo(expected[i], within(1e-30 * found.standardError()));
    }
  }

  @Test
  void mergedPartsAndTheFastPathGiveTheSameTable() throws Exception {
    LinearModel model = LinearModel.of("y ~ g * powers(x, 2)", "x");
    ModelData whole = model.emptyData();
    List<ModelData> parts =
        List.of(model.emptyData().keepSummariesOnly(), model.emptyData().keepSummariesOnly());
    Random random = new Random(2);
    for (int i = 0; i < 200; i++) {
      long[] digits = {random.nextInt(), i % 7 == 0 ? random.nextLong() : random.nextInt()};
      List<String> group = List.of("g" + i % 3);
      whole.add(
          group,
          new BigDecimal[] {BigDecimal.valueOf(digits[0], 2), BigDecimal.valueOf(digits[1], 5)},
          1);
      parts.get(i / 100).addDecimals(group, digits, new int[] {2, 5});
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(parts.get(1));
    }
    ModelData travelled =
        (ModelData)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    LinearModelResult merged = model.test(parts.get(0).merge(travelled));
    assertThat(merged.table().stream().map(AnovaRow::decimalSumOfSquares))
        .usingElementComparator(BigDecimal::compareTo)
        .containsExactlyElementsOf(
            model.test(whole).table().stream().map(AnovaRow::decimalSumOfSquares).toList());
    assertThat(merged.residuals()).isEmpty();
    assertThat(model.test(whole).residuals()).isPresent();
    assertThatThrownBy(() -> whole.merge(LinearModel.of("y ~ g * x", "x").emptyData()))
        .hasMessageContaining("another model");
  }

  @Test
  void aCovariateThatFollowsFromOthersIsLeftOutAndNamed() {
    LinearModel model = LinearModel.of("y ~ a + b + c", "a", "b", "c");
    RegressionResult result =
        model.regress(data(model, "1 1 2 3; 3 2 1 3; 2 3 5 8; 7 4 1 5; 4 5 9 14; 9 7 2 9"));
    assertThat(result.coefficients())
        .extracting(LinearEstimate::name)
        .containsExactly("Intercept", "a", "b");
    assertThat(result.warnings())
        .anyMatch(text -> text.contains("Left out") && text.contains(": c"));
    assertThat(
            model
                .regress(
                    data(
                        model,
                        "1 1 2 3; 3 2 1 3.0000000000000004; 2 3 5 8; 7 4 1 5; 4 5 9 14; 9 7 2 9"))
                .warnings())
        .anyMatch(text -> text.contains("last digits keep c"));
  }

  @Test
  void anExactFitIsRefusedWithItsCoefficients() {
    assertThatThrownBy(
            () -> test(LinearModel.of("y ~ powers(x, 2)", "x"), "1.5 1; 4.5 2; 9.5 3; 16.5 4"))
        .isInstanceOf(DegenerateDataException.class)
        .hasMessageContaining("Intercept 0.5, x 0, x^2 1");
  }

  @Test
  void unbalancedStrataAreRefusedWithTheReason() {
    LinearModel model = LinearModel.of("y ~ t + Error(b)");
    assertThatThrownBy(() -> test(model, "p 1 3; q 1 4; p 2 5; q 2 9; p 3 4"))
        .hasMessageContaining("b = 3 has 1 observation");
    assertThatThrownBy(() -> test(model, "p 1 3; q 1 4; p 2 5; r 2 9; q 3 4; r 3 1"))
        .hasMessageContaining("t is neither constant within each b");
  }

  @Test
  void nestedLabelsGetTheFormulaThatRestoresTheMainEffect() {
    String rows = "A 1 3; A 1 4; A 2 5; A 2 7; B 3 9; B 3 8; B 4 12; B 4 15";
    assertThat(test(LinearModel.of("y ~ batch * cask"), rows).warnings())
        .anyMatch(text -> text.contains("batch / factor(cask)"));
    LinearModelResult nested = test(LinearModel.of("y ~ batch / cask"), rows);
    assertThat(nested.effects().get(0).sumOfSquares()).isEqualTo(78.125);
    assertThat(nested.means("batch").estimates())
        .extracting(LinearEstimate::value)
        .containsExactly(4.75, 11.0);
    assertThatThrownBy(() -> nested.means("cask")).hasMessageContaining("nested in");
  }

  @Test
  void notesNameUnequalSlopesAndACovariateWithFewValues() {
    LinearModelResult result =
        test(
            LinearModel.of("y ~ g + x", "x"),
            "a 1 1; a 2.1 2; a 2.9 3; a 4 4; b 4 1; b 3.1 2; b 2 3; b 0.8 4; a 1.1 1; a 2 2; b 2.1 3; b 1 4");
    assertThat(result.notes())
        .extracting(Note::toString)
        .anyMatch(text -> text.contains("y ~ g + x + g:x"))
        .anyMatch(text -> text.contains("x (4 values)"));
  }

  @Test
  void contrastsMustAddUpToZeroAndTrendsFollowTheLevelsValues() {
    MarginalMeans means =
        test(LinearModel.of("y ~ dose"), "4 9; 4 11; 1 1; 1 3; 2 5; 2 7").means("dose");
    assertThat(means.trend(1).name()).isEqualTo("linear: 4=5, 1=-4, 2=-1");
    assertThat(means.trend(1).value()).isEqualTo(36);
    assertThat(means.contrast(Map.of("4", 1.0 / 3, "1", 1.0 / 3, "2", -2.0 / 3)).value()).isZero();
    assertThatThrownBy(() -> means.contrast(Map.of("4", 1, "1", -2)))
        .hasMessageContaining("add up to -1");
    assertThatThrownBy(() -> means.trend(3)).hasMessageContaining("at least 4 levels");
  }

  @Test
  void residualsThatFanOutAreNoted() {
    LinearModel model = LinearModel.of("y ~ x", "x");
    ModelData data = model.emptyData();
    IntStream.rangeClosed(1, 60).forEach(x -> data.add(List.of(), x * (x % 2 + 3.0), x));
    assertThat(model.regress(data).notes()).anyMatch(note -> note.text().contains("spread more"));
  }
}
