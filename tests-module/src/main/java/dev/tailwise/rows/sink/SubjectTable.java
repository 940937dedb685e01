package dev.tailwise.rows.sink;

import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Repeated measures laid out with a row for each complete subject, and a value for each condition.
 */
public final class SubjectTable {
  /** Dropping more than this share of the subjects may change whom the result speaks for. */
  private static final double MANY_DROPPED = 0.2;

  private static final int MOST_GROUPS_NAMED = 12;

  /** What to do with what a file does not settle. */
  public enum Mode {
    /** Every factor is within subjects, and repeats are refused. */
    CONDITIONS,
    /** A factor is within subjects if it varies in one, and repeats are refused. */
    DESIGN,
    /** The same, but repeats are averaged. */
    AVERAGED
  }

  /** A complete subject: its labels between subjects, and its values and then its covariates. */
  public record Complete(List<String> labels, List<BigDecimal> numbers) {}

  private static final class Group {
    int subjects;
    int dropped;

    /** The conditions under which any of them has a value. */
    final BitSet measured = new BitSet();
  }

  private final Subjects.Source source;
  private final Mode mode;
  private final List<String> names;
  private final List<List<String>> levels;
  private final List<Integer> between = new ArrayList<>();
  private final List<Integer> within = new ArrayList<>();
  private final Map<List<String>, Integer> positions = new HashMap<>();
  private final List<Complete> complete = new ArrayList<>();
  private final List<String> completeLabels = new ArrayList<>();
  private final List<String> dropped = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();

  /** The subjects of each group, by its labels between subjects. */
  private final Map<List<String>, Group> groups = new LinkedHashMap<>();

  private int conditions = 1;
  private long averaged;

  public SubjectTable(Subjects read, Mode mode) {
    source = read.source();
    this.mode = mode;
    names = source.factorNames();
    levels = IntStream.range(0, names.size()).mapToObj(read::levels).toList();
    Refusal.unless(!read.subjects().isEmpty(), "no row has a subject and a condition", "");
    for (int factor = 0; factor < names.size(); factor++) {
      if (isWithin(factor, read.subjects())) {
        within.add(factor);
        Refusal.unless(
            (long) conditions * levels.get(factor).size() <= Levels.LIMIT,
            "the factors within subjects make more than " + Levels.LIMIT + " conditions",
            "One may hold measurements. Choose columns that name conditions.");
        conditions *= levels.get(factor).size();
      } else {
        between.add(factor);
      }
    }
    read.subjects().forEach(this::add);
  }

  public String measurement() {
    return source.laidOut().isEmpty() ? source.readings().get(0).value().name() : Names.VALUE;
  }

  /** Returns what was analysed, as in "conc by time (6 subjects)". */
  public String subject() {
    String what =
        source.laidOut().isEmpty() || names.size() > 1
            ? measurement() + " by " + String.join(", ", names)
            : String.join(", ", conditions());
    return what + " (" + Digits.count(complete.size(), "subject") + ")";
  }

  /** Returns the names of all factors, in the order in which they were given. */
  public List<String> factors() {
    return names;
  }

  /** Returns the levels of each factor between subjects. */
  public Map<String, List<String>> between() {
    return levelsOf(between);
  }

  /** Returns the levels of each factor within subjects; the last varies fastest in a row. */
  public Map<String, List<String>> within() {
    return levelsOf(within);
  }

  /** Returns the levels of the first factor within subjects. */
  public List<String> conditions() {
    return levels.get(within.get(0));
  }

  public List<Complete> complete() {
    return complete;
  }

  /** Returns the labels of the complete subjects, which are "" if they have none. */
  public List<String> labels() {
    return completeLabels;
  }

  /** Returns the values under each level of a single factor, with the subjects in one order. */
  public GroupedData data() {
    GroupedData data = GroupedData.empty(measurement(), names.get(within.get(0)));
    for (int i = 0; i < conditions; i++) {
      int position = i;
      data.add(
          conditions().get(i),
          Sample.of(complete.stream().map(subject -> subject.numbers().get(position)).toList()));
    }
    return data;
  }

  /** Returns the values under two conditions as pairs, or refuses any other number with a cure. */
  public Pairs pairs(String cureForMore) {
    List<String> labels = conditions();
    Refusal.unless(
        labels.size() == 2,
        "pairs need 2 conditions, but there are " + labels.size() + ": " + Names.list(labels),
        labels.size() > 2 ? cureForMore : "");
    Pairs pairs =
        Pairs.empty(labels.get(0), labels.get(1)).named(measurement(), String.join(", ", names));
    complete.forEach(pair -> pairs.add(pair.numbers().get(0), pair.numbers().get(1)));
    return pairs;
  }

  public long droppedCount() {
    return dropped.size();
  }

  /** Returns the number of values that are means of repeats. */
  public long averagedCount() {
    return averaged;
  }

  /** Returns sentences on the subjects that lack a value, and on what may have caused that. */
  public List<String> warnings() {
    if (dropped.isEmpty()) {
      return List.of();
    }
    List<String> labels = dropped.stream().filter(label -> !label.isEmpty()).toList();
    List<String> warnings = new ArrayList<>();
    warnings.add(
        "Dropped "
            + Digits.count(dropped.size(), "incomplete subject")
            + (labels.isEmpty() ? "" : ": " + Names.list(labels))
            + "."
            + byGroup());
    groups.forEach(
        (key, group) -> {
          int lacking = group.measured.nextClearBit(0);
          if (lacking < conditions && group.subjects > 1 && groups.size() <= MOST_GROUPS_NAMED) {
            warnings.add(
                "No subject"
                    + (key.isEmpty() ? "" : " of " + String.join(", ", key))
                    + " has a value for "
                    + condition(lacking)
                    + ", so all of them were dropped. To keep them, leave out that condition.");
          }
        });
    int all = dropped.size() + complete.size();
    if (dropped.size() > MANY_DROPPED * all && !complete.isEmpty()) {
      warnings.add(
          "That is "
              + dropped.size()
              + " of "
              + all
              + " subjects, so many that the rest may not speak for them.");
    }
    warnings.addAll(doubts);
    return warnings;
  }

  private String byGroup() {
    return groups.size() < 2 || groups.size() > MOST_GROUPS_NAMED
        ? ""
        : groups.entrySet().stream()
            .map(
                group ->
                    group.getValue().dropped
                        + " of "
                        + group.getValue().subjects
                        + " in "
                        + String.join(" ", group.getKey()))
            .collect(Collectors.joining(", ", " By group: ", "."));
  }

  private String condition(int position) {
    Deque<String> parts = new ArrayDeque<>();
    int rest = position;
    for (int i = within.size() - 1; i >= 0; i--) {
      List<String> own = levels.get(within.get(i));
      parts.addFirst(names.get(within.get(i)) + " = " + own.get(rest % own.size()));
      rest /= own.size();
    }
    return String.join(", ", parts);
  }

  private Map<String, List<String>> levelsOf(List<Integer> factors) {
    Map<String, List<String>> chosen = new LinkedHashMap<>();
    factors.forEach(factor -> chosen.put(names.get(factor), levels.get(factor)));
    return chosen;
  }

  private boolean isWithin(int factor, List<Subjects.Subject> subjects) {
    if (mode == Mode.CONDITIONS || factor >= source.factors().size()) {
      return true;
    }
    List<String> varying =
        subjects.stream()
            .filter(
                subject ->
                    subject.values().stream()
                        .anyMatch(
                            v ->
                                !v.labels()
                                    .get(factor)
                                    .equals(subject.values().get(0).labels().get(factor))))
            .map(Subjects.Subject::label)
            .toList();
    if (!varying.isEmpty() && 2 * varying.size() < subjects.size()) {
      doubts.add(
          names.get(factor)
              + " counts as within subjects only because it varies in "
              + Names.list(varying)
              + ".");
    }
    return !varying.isEmpty();
  }

  private void add(Subjects.Subject subject) {
    BigDecimal[] values = new BigDecimal[conditions];
    Map<Integer, Summary> repeats = new HashMap<>();
    for (Subjects.Value value : subject.values()) {
      BigDecimal number = value.number();
      int position = positions.computeIfAbsent(value.labels(), this::position);
      if (number != null && values[position] != null) {
        if (mode != Mode.AVERAGED) {
          throw repeated(subject, value.labels());
        }
        repeats.computeIfAbsent(position, first -> Summary.of(values[first])).add(number);
      } else if (number != null) {
        values[position] = number;
      }
    }
    Optional<List<BigDecimal>> covariates = covariates(subject);
    List<String> labels = between.stream().map(subject.values().get(0).labels()::get).toList();
    Group group = groups.computeIfAbsent(labels, first -> new Group());
    group.subjects++;
    IntStream.range(0, conditions).filter(i -> values[i] != null).forEach(group.measured::set);
    if (Arrays.asList(values).contains(null) || covariates.isEmpty()) {
      group.dropped++;
      dropped.add(subject.label());
      return;
    }
    repeats.forEach((position, summary) -> values[position] = summary.decimalMean());
    averaged += repeats.size();
    completeLabels.add(subject.label());
    complete.add(
        new Complete(
            labels, Stream.concat(Arrays.stream(values), covariates.get().stream()).toList()));
  }

  private int position(List<String> labels) {
    int position = 0;
    for (int factor : within) {
      position =
          position * levels.get(factor).size() + levels.get(factor).indexOf(labels.get(factor));
    }
    return position;
  }

  /** Returns a subject's covariates, unless no row has them all. */
  private Optional<List<BigDecimal>> covariates(Subjects.Subject subject) {
    List<BigDecimal> first = null;
    for (Subjects.Value value : subject.values()) {
      if (value.covariates().size() == source.covariates().size()) {
        first = first == null ? value.covariates() : first;
        for (int i = 0; i < first.size(); i++) {
          if (first.get(i).compareTo(value.covariates().get(i)) != 0) {
            throw new Refusal(
                "the covariate "
                    + Names.quote(source.covariates().get(i).name())
                    + " changes within the subject "
                    + Names.quote(subject.label()),
                Message.of(
                    "Give each subject one value of it, such as a baseline; or use ",
                    Setting.MODEL,
                    " with the subjects as a factor."));
          }
        }
      }
    }
    return Optional.ofNullable(first);
  }

  private Refusal repeated(Subjects.Subject subject, List<String> labels) {
    String cause =
        "the subject "
            + Names.quote(subject.label())
            + " has more than one value for "
            + IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i) + " " + Names.quote(labels.get(i)))
                .collect(Collectors.joining(", "));
    return mode == Mode.CONDITIONS
        ? new Refusal(
            cause, "Keep one value for each subject and condition, or average the repeats first.")
        : new Refusal(
            cause,
            Change.to("If another column tells them apart, name it as a factor. Otherwise")
                .add(Setting.AVERAGE));
  }
}
