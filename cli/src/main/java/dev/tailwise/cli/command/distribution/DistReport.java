package dev.tailwise.cli.command.distribution;

import dev.tailwise.cli.command.distribution.Query.Kind;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.inference.PValue;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/** Turns the answers of {@code dist} into reports. */
final class DistReport {
  private final NamedDistribution named;
  private final Distribution distribution;
  private final MethodChoice choice;
  private final int digits;

  DistReport(NamedDistribution named, Distribution distribution, MethodChoice choice, int digits) {
    this.named = named;
    this.distribution = distribution;
    this.choice = choice;
    this.digits = digits;
  }

  /** Reports any answers to people: one table, and the figure of each query. */
  Document forPeople(List<Answer> answers) {
    Document report = Document.titled(named.title()).table(table(answers));
    if (answers.stream().anyMatch(answer -> !answer.isDefault())) {
      report.note(
          "An error is the distance from the default: in the smaller tail, or in a quantile.");
    } else if (choice == MethodChoice.ALL) {
      report.note("None of the papers' methods covers this.");
    }
    for (Answer answer : answers) {
      if (answer.isDefault()) {
        report.figure("density", () -> DistFigure.of(named, distribution, answer));
        warnOfRounding(report, answer);
      } else if (choice != MethodChoice.ALL && answer.relativeError() > 0.1) {
        report.warning(
            "at %s, %s has no correct digit; leave out --method unless you need its own result."
                .formatted(Digits.given(answer.query().given()), answer.method()));
      }
    }
    return report;
  }

  /** Reports the answers to one query, the default's first, to people and as data. */
  Document withData(List<Answer> answers) {
    Document report = forPeople(answers);
    Answer main = answers.get(choice == MethodChoice.ALL ? 0 : answers.size() - 1);
    named.describe(report);
    report.data("method", Value.text(main.method()));
    if (main.query().kind() != Kind.AT) {
      String key = main.query().kind() == Kind.QUANTILE ? "quantile" : "upper_quantile";
      report.identify(key, Value.given(main.query().given()));
    }
    report.data("x", x(main)).data("cdf", lower(main)).data("sf", upper(main));
    if (main.isDefault()) {
      double log = distribution.logDensity(main.point().x());
      report
          .data("density", density(main))
          .data(
              "log10_density", isOutOfRange(main) ? Value.EMPTY : Value.number(log / Math.log(10)));
    } else {
      report.data("error", error(main)).data("relative_error", relativeError(main));
    }
    if (choice == MethodChoice.ALL) {
      report.mainTable(
          Table.forData("methods", answers)
              .column("method", null, answer -> Value.text(answer.method()))
              .column("x", null, this::x)
              .column("cdf", null, this::lower)
              .column("sf", null, this::upper)
              .column("error", null, DistReport::error)
              .column("relative_error", null, DistReport::relativeError));
    }
    return report;
  }

  private Table<Answer> table(List<Answer> answers) {
    Table<Answer> table = Table.forPeople(answers);
    boolean compared = answers.stream().anyMatch(answer -> !answer.isDefault());
    if (compared) {
      table.column(null, "Method", answer -> Value.text(answer.method()));
    }
    table
        .column(null, "x", this::x)
        .column(null, "P(X ≤ x)", this::lower)
        .column(null, "P(X > x)", this::upper);
    return compared
        ? table
            .column(null, "Error", unlessDefault(DistReport::error))
            .column(null, "Relative", unlessDefault(DistReport::relativeError))
        : table.column(null, named.family().isDiscrete() ? "P(X = x)" : "Density", this::density);
  }

  private void warnOfRounding(Document report, Answer answer) {
    Query query = answer.query();
    if (isOutOfRange(answer)) {
      report.warning(
          "the quantile for %s is outside the range of a double, and is rounded."
              .formatted(Digits.given(query.given())));
    }
    if (query.isBlurred(distribution, named.family(), digits)) {
      report.warning(
          "the tails are those of the double nearest %s, and the difference shows in these digits."
              .formatted(Digits.given(query.given())));
    }
  }

  /** A continuous quantile is 0 or infinite only at an end of the support, or by symmetry. */
  private boolean isOutOfRange(Answer answer) {
    double x = answer.point().x();
    return answer.query().kind() != Kind.AT
        && !named.family().isDiscrete()
        && answer.smallerTail(answer.point()).value() > 0
        && (Double.isInfinite(x) || (Math.abs(x) < Double.MIN_NORMAL && distribution.cdf(0) == 0));
  }

  private Value x(Answer answer) {
    double x = answer.point().x();
    if (answer.query().kind() == Kind.AT) {
      return Value.given(answer.query().given());
    }
    return named.family().isDiscrete() && x < 1e15
        ? Value.count((long) x)
        : Value.significant(x, digits);
  }

  private Value lower(Answer answer) {
    return small(answer, answer.point().lower());
  }

  private Value upper(Answer answer) {
    return small(answer, answer.point().upper());
  }

  /** Inside the support nothing is 0, though at z = 1e200 even the logarithm overflows. */
  private Value.Worded small(Answer answer, PValue p) {
    double x = answer.point().x();
    boolean lost =
        p.log() == Double.NEGATIVE_INFINITY
            && answer.isDefault()
            && x > distribution.quantile(0)
            && x < distribution.upperQuantile(0)
            && (!named.family().isDiscrete() || x == Math.rint(x));
    return new Value.Worded(lost ? "< 10^(-7e307)" : p.toString(digits), Value.probability(p));
  }

  /** A density below the range of a double is written from its logarithm, as a tail is. */
  private Value density(Answer answer) {
    double x = answer.point().x();
    double density = distribution.density(x);
    if (isOutOfRange(answer)) {
      return Value.EMPTY;
    }
    return density >= Double.MIN_NORMAL
        ? Value.significant(density, digits)
        : new Value.Worded(
            small(answer, PValue.ofLog(distribution.logDensity(x))).text(), Value.number(density));
  }

  private static Value error(Answer answer) {
    if (answer.error() == 0 && answer.relativeError() == 1) {
      // The method says 0, so its error is the whole of a tail that no double holds.
      String tail = answer.smallerTail(answer.reference()).toString(2);
      return new Value.Worded(tail, Value.number(BigDecimal.ZERO));
    }
    return Value.significant(answer.error(), 2);
  }

  private static Value relativeError(Answer answer) {
    return Value.significant(answer.relativeError(), 2);
  }

  private static Function<Answer, Value> unlessDefault(Function<Answer, Value> cell) {
    return answer -> answer.isDefault() ? Value.EMPTY : cell.apply(answer);
  }
}
