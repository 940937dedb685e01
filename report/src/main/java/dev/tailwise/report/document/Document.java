package dev.tailwise.report.document;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.summary.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one analysis found, as values, tables, sentences and figures. All text is plain. */
public final class Document {
  private final Map<String, Value> identity = new LinkedHashMap<>();
  private final List<Block> body = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();
  private final Map<String, Supplier<Figure>> figures = new LinkedHashMap<>();
  private final Map<String, String> figureAliases = new HashMap<>();
  private Supplier<List<Finding>> findings = List::of;
  private final List<Supplier<List<Finding>>> followUps = new ArrayList<>();
  private final List<String> caveats = new ArrayList<>();
  private Function<String, Map<String, Value>> descriptions = group -> Map.of();
  private double confidence = 0.95;
  private String subject = "";
  private List<String> subjects = List.of();
  private String title;
  private String analysis = "";
  private boolean verdictFirst;
  private String verdict = "";
  private boolean startsWithLabel;
  private boolean scaleInFindings;

  private @Nullable Table<?> mainTable;
  private @Nullable TestResult result;
  private OptionalDouble level = OptionalDouble.empty();
  private @Nullable String pValueName;

  private final List<String> inputWarnings = new ArrayList<>();
  private Function<Note, String> wording = note -> note.advice().orElseThrow().toString();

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
    report.subject = subject;
    report.findings = result::findings;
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
    return testData(key, test).note(test + ".");
  }

  /** Adds such a test for data formats only. */
  public Document testData(String key, TestResult test) {
    return data(key + ".statistic", Value.number(test.statistic()))
        .data(key + ".df", degreesOfFreedom(test))
        .data(key + ".p_value", Value.probability(test.pValue()));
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

  /** Sets the sentence that answers the user's question. */
  public Document withVerdict(String sentence) {
    verdict = sentence;
    return this;
  }

  /**
   * Says whether the verdict starts with a user's label, which keeps its capital after other words.
   */
  public Document withLabelFirst(boolean first) {
    startsWithLabel = first;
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
  public Document withWording(Function<Note, String> step) {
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

  /** Adds a reason to doubt how the data were read. People see it before the verdict. */
  public Document inputWarning(String sentence) {
    inputWarnings.add(sentence);
    return this;
  }

  /** Says that the result knows its scale, so that its findings and verdict name it already. */
  public Document withScaleInFindings() {
    scaleInFindings = true;
    return this;
  }

  /** Says, in the title and in the verdict so far, that the measurements were transformed. */
  public Document withTransform(Transform applied) {
    title += ", on the " + applied + " scale";
    if (!verdict.isEmpty() && !scaleInFindings) {

      verdict =
          "On the "
              + applied
              + " scale, "
              + (startsWithLabel ? verdict.charAt(0) : Character.toLowerCase(verdict.charAt(0)))
              + verdict.substring(1);
    }
    subject += ", on the " + applied + " scale";
    if (!scaleInFindings) {
      caveats.add("on the " + applied + " scale");
    }
    String scale = applied == Transform.LOG ? "natural log" : applied.toString();
    figures.replaceAll(
        (name, figure) -> () -> figure.get().endingWith("Values are on the " + scale + " scale."));
    return data("transform", Value.text(applied.toString()));
  }

  /**
   * Returns the p-value that the verdict rests on, or with several findings that of the overall
   * test.
   */
  public Optional<PValue> verdictPValue() {
    return result()
        .map(test -> test.findings().size() == 1 ? test.findings().get(0).pValue() : test.pValue());
  }

  public List<String> inputWarnings() {
    return inputWarnings;
  }

  /** Adds a reason to doubt the result. */
  public Document warning(String sentence) {
    return note(Note.warning(sentence));
  }

  /** Adds a figure, which is made only if it is asked for. The first is the main one. */
  public Document figure(String name, Supplier<Figure> figure) {
    figures.put(name, figure);
    return this;
  }

  /** Adds a sentence to the caption of the main figure. */
  public Document endCaption(String sentence) {
    figures.entrySet().stream()
        .findFirst()
        .ifPresent(
            main -> {
              Supplier<Figure> before = main.getValue();
              main.setValue(() -> before.get().endingWith(sentence));
            });
    return this;
  }

  /** Lets another name stand for a figure. */
  public Document alsoCallFigure(String name, String alias) {
    figureAliases.put(alias, name);
    return this;
  }

  /** Adds findings that follow the test's own, such as those of comparisons. */
  public Document alsoFind(Supplier<List<Finding>> more) {
    followUps.add(more);
    return this;
  }

  /** Sets the level of the findings' intervals. */
  public Document withConfidence(double level) {
    confidence = level;
    return this;
  }

  /** Sets what describes a group of a finding, such as its M and SD. */
  public Document withDescriptions(Function<String, Map<String, Value>> byLabel) {
    descriptions = byLabel;
    return this;
  }

  /** Changes the test's own findings. */
  public Document changeFindings(UnaryOperator<List<Finding>> change) {
    Supplier<List<Finding>> before = findings;
    findings = () -> change.apply(before.get());
    return this;
  }

  /** Names the subjects of repeated measures, in the order of their values. */
  public Document withSubjects(List<String> labels) {
    subjects = labels;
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

  /** Returns the verdict, or "" if there is none. */
  public String verdict() {
    return verdict;
  }

  public OptionalDouble level() {
    return level;
  }

  public Optional<String> pValueName() {
    return Optional.ofNullable(pValueName);
  }

  public List<String> notes() {
    return sentences(false);
  }

  public List<String> warnings() {
    return Stream.concat(inputWarnings.stream(), sentences(true).stream()).toList();
  }

  /** Returns the figures by name, the main one first. */
  public Map<String, Supplier<Figure>> figures() {
    return figures;
  }

  /** Returns the name of the figure that a name stands for. */
  public String figureCalled(String name) {
    return figures.containsKey(name) ? name : figureAliases.getOrDefault(name, name);
  }

  /**
   * Returns the test's findings and those that follow it, each with the caveats of the whole
   * report.
   */
  public List<Finding> findings() {
    Stream<Finding> all =
        Stream.concat(Stream.of(findings), followUps.stream()).flatMap(each -> each.get().stream());
    for (String caveat : caveats) {
      all = all.map(finding -> finding.withCaveat(caveat));
    }
    return all.toList();
  }

  public double confidence() {
    return confidence;
  }

  /** Returns the numbers that describe a group of a finding, by their symbols. */
  public Map<String, Value> describe(String group) {
    return descriptions.apply(group);
  }

  /** Returns what was analysed, without the test's name. */
  public String subject() {
    return analysis.isEmpty() ? subject : "[" + analysis + "] " + subject;
  }

  /** Returns which of several analyses this is, or "". */
  public String analysis() {
    return analysis;
  }

  /** Says which of several analyses this is, for people. */
  public Document asAnalysis(String name) {
    analysis = name;
    return withTitle(("[" + name + "] " + title).strip());
  }

  /** Returns a subject's label, or else its number. */
  public String subjectLabel(int index) {
    return index < subjects.size() && !subjects.get(index).isEmpty()
        ? subjects.get(index)
        : Integer.toString(index + 1);
  }

  /** Returns the tables that data formats hold, by their keys. */
  public Map<String, Table<?>> tables() {
    Map<String, Table<?>> tables = new LinkedHashMap<>();
    for (Block block : body) {
      if (block instanceof Table<?> table && table.key() != null) {
        tables.put(table.key(), table);
      }
    }
    return tables;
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
    return note.toString(note.advice().isEmpty() ? "" : wording.apply(note));
  }
}
