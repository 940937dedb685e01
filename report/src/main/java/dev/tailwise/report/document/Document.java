package dev.tailwise.report.document;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.summary.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one analysis found, as values, tables, sentences and figures. All text is plain. */
public final class Document {
  private final Map<String, Value> identity = new LinkedHashMap<>();
  private final List<Block> body = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();
  private final List<Supplier<Figure>> figures = new ArrayList<>();
  private String title;
  private boolean verdictFirst;
  private String verdict = "";
  private String rowsNote = "";
  private @Nullable Table<?> mainTable;
  private @Nullable TestResult result;
  private OptionalDouble level = OptionalDouble.empty();
  private String pValueName = "p";
  private @Nullable PValue verdictPValue;
  private final List<String> inputWarnings = new ArrayList<>();
  private Function<Advice, String> wording = Advice::toString;

  private Document(String title) {
    this.title = title;
  }

  public static Document titled(String title) {
    return new Document(title);
  }

  /**
   * Starts a test's report with its name, statistic, degrees of freedom, p-value, conclusion and
   * warnings. People read the numbers in the conclusion.
   *
   * @param subject what was tested, as in "weight by group (30 rows)"
   */
  public static Document of(TestResult result, String subject, double alpha) {
    Document report = new Document(result.name() + (subject.isEmpty() ? "" : ": " + subject));
    report.result = result;
    report.notes.addAll(result.notes());
    report.withLevel(alpha);

    return report
        .data("test", Value.text(result.name()))
        .data("statistic", Value.number(result.statistic()))
        .data("df", degreesOfFreedom(result))
        .data("p_value", Value.probability(result.pValue()))
        .withVerdict(result.conclusion(alpha));
  }

  /** Returns a test's degrees of freedom. */
  public static Value degreesOfFreedom(TestResult result) {
    return new Value.Sequence(
        Arrays.stream(result.degreesOfFreedom()).mapToObj(Value::degreesOfFreedom).toList());
  }

  /**
   * Adds a test that stands beside the main one: an object under the key, and a line for people.
   */
  public Document sideTest(String key, TestResult test) {
    return data(key + ".statistic", Value.number(test.statistic()))
        .data(key + ".df", degreesOfFreedom(test))
        .data(key + ".p_value", Value.probability(test.pValue()))
        .note(test + ".");
  }

  /** Adds a value for data formats only. Dots in the key nest it. */
  public Document data(String key, Value value) {
    return field(key, null, value);
  }

  /** Adds a value. Without a key it is for people only, and without a label for data only. */
  public Document field(@Nullable String key, @Nullable String label, Value value) {
    body.add(new Field(key, label, value));
    return this;
  }

  public Document table(Table<?> table) {
    body.add(table);
    return this;
  }

  /** Adds the table that stands for the report in CSV. Without one, the fields make one row. */
  public Document mainTable(Table<?> table) {
    mainTable = table;
    return table(table);
  }

  /** Sets a sentence for formats that hold the main table alone, on what they leave out. */
  public Document withRowsNote(String sentence) {
    rowsNote = sentence;
    return this;
  }

  /** Sets the sentence that answers the user's question. */
  public Document withVerdict(String sentence) {
    verdict = sentence;
    return this;
  }

  /** Puts the sentences before the tables, which may be long. */
  public Document withVerdictFirst() {
    verdictFirst = true;
    return this;
  }

  public boolean isVerdictFirst() {
    return verdictFirst;
  }

  /** Adds a sentence of explanation or advice. */
  public Document note(String sentence) {
    return note(Note.of(sentence));
  }

  public Document note(Note note) {
    notes.add(note);
    return this;
  }

  /** Adds advice that needs no reason beside its purpose. */
  public Document advise(Advice advice) {
    return note(Note.of("").withAdvice(advice));
  }

  /** Sets how advice is put into words, as a clause: "add --welch". */
  public Document withWording(Function<Advice, String> step) {
    wording = step;
    return this;
  }

  /** Sets the significance level, beside which people see enough digits of every probability. */
  public Document withLevel(double alpha) {
    level = OptionalDouble.of(alpha);
    return this;
  }

  /**
   * Says which p-value is the result's own, where the report shows several: "the whole model's p".
   */
  public Document withPValueName(String name) {
    pValueName = name;
    return this;
  }

  /** Sets the p-value that the verdict rests on, if that is not the result's own. */
  public Document withVerdictPValue(PValue pValue) {
    verdictPValue = pValue;
    return this;
  }

  /** Adds a reason to doubt how the data were read. People see it before the verdict. */
  public Document inputWarning(String sentence) {
    inputWarnings.add(sentence);
    return this;
  }

  /** Says, in the title and in the verdict so far, that the measurements were transformed. */
  public Document withTransform(Transform applied) {
    title += ", on the " + applied + " scale";
    if (!verdict.isEmpty()) {
      verdict =
          "On the "
              + applied
              + " scale, "
              + Character.toLowerCase(verdict.charAt(0))
              + verdict.substring(1);
    }
    return data("transform", Value.text(applied.toString()));
  }

  /** Returns the p-value that the verdict rests on, if this reports a test. */
  public Optional<PValue> verdictPValue() {
    return Optional.ofNullable(verdictPValue).or(() -> result().map(TestResult::pValue));
  }

  public List<String> inputWarnings() {
    return inputWarnings;
  }

  /** Adds a reason to doubt the result. */
  public Document warning(String sentence) {
    return note(Note.warning(sentence));
  }

  /** Adds a figure, which is made only if it is asked for. */
  public Document figure(Supplier<Figure> figure) {
    figures.add(figure);
    return this;
  }

  /** Says which of several analyses this is, for data formats. */
  public Document identify(String key, Value value) {
    identity.put(key, value);
    return this;
  }

  public Document withTitle(String text) {
    title = text;
    return this;
  }

  public String title() {
    return title;
  }

  public Map<String, Value> identity() {
    return identity;
  }

  public List<Block> body() {
    return body;
  }

  public Optional<Table<?>> mainTable() {
    return Optional.ofNullable(mainTable);
  }

  /** Returns the sentence for formats that hold the main table alone, if there is one. */
  public Optional<String> rowsNote() {
    return Optional.of(rowsNote).filter(sentence -> !sentence.isEmpty());
  }

  /** Returns the verdict, or "" if there is none. */
  public String verdict() {
    return verdict;
  }

  public OptionalDouble level() {
    return level;
  }

  public String pValueName() {
    return pValueName;
  }

  public List<String> notes() {
    return sentences(false);
  }

  public List<String> warnings() {
    return Stream.concat(inputWarnings.stream(), sentences(true).stream()).toList();
  }

  public List<Supplier<Figure>> figures() {
    return figures;
  }

  /** Returns the test that this reports, if it reports one. */
  public Optional<TestResult> result() {
    return Optional.ofNullable(result);
  }

  private List<String> sentences(boolean warnings) {
    return notes.stream()
        .filter(note -> note.isWarning() == warnings)
        .map(this::worded)
        .filter(sentence -> !sentence.isEmpty())
        .toList();
  }

  private String worded(Note note) {
    String step = note.advice().map(wording).orElse("");
    return step.isEmpty()
        ? note.text()
        : (note.text() + " " + note.advice().orElseThrow().purpose() + ", " + step + ".").strip();
  }
}
