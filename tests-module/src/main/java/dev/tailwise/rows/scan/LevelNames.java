package dev.tailwise.rows.scan;

import dev.tailwise.message.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the levels of factors in the names of columns, as pre and low in "LowPre", "pretest_low" or
 * "lowpre".
 */
public final class LevelNames {
  /** A shorter level counts inside a word only at its start or end, and a single letter never. */
  private static final int SHORTEST_INSIDE = 3;

  /** How surely a name holds a level. */
  private enum Hold {
    NOT,
    IN_A_WORD,
    AS_WORDS,
    AFTER_ITS_FACTOR
  }

  private record Match(int level, Hold hold, int length) {}

  private static final Comparator<Match> SURER =
      Comparator.comparing(Match::hold).thenComparingInt(Match::length);

  private final List<String> factors;
  private final List<List<String>> levels;
  private final List<String> names;
  private final List<List<String>> words;

  /**
   * For each name and factor, the level that it holds, if it holds one more surely than the rest.
   */
  private final List<List<Optional<Match>>> held;

  /** Takes the factors, the levels of each, and the columns' names. */
  public LevelNames(List<String> factors, List<List<String>> levels, List<String> names) {
    this.factors = factors;
    this.levels = levels;
    this.names = names;
    words = names.stream().map(NameWords::of).toList();
    List<List<List<Match>>> byFactor =
        IntStream.range(0, factors.size()).mapToObj(this::matches).toList();
    held =
        IntStream.range(0, names.size())
            .mapToObj(name -> byFactor.stream().map(own -> surest(own.get(name))).toList())
            .toList();
  }

  /** Returns every combination of the levels, with the last factor varying fastest. */
  public List<List<String>> conditions() {
    List<List<String>> all = List.of(List.of());
    for (List<String> own : levels) {
      all =
          all.stream()
              .flatMap(
                  start ->
                      own.stream()
                          .map(level -> Stream.concat(start.stream(), Stream.of(level)).toList()))
              .toList();
    }
    return all;
  }

  /**
   * Returns the position of the name of each of the {@link #conditions}, if the names settle them
   * all.
   */
  public Optional<List<Integer>> positions() {
    Map<List<String>, List<Integer>> byCondition = new HashMap<>();
    for (int name = 0; name < names.size(); name++) {
      int own = name;
      byCondition
          .computeIfAbsent(
              IntStream.range(0, factors.size())
                  .mapToObj(factor -> level(own, factor).orElse(""))
                  .toList(),
              key -> new ArrayList<>())
          .add(name);
    }
    // Of "pre", "pre_age" and "pressure", the level pre means the one that holds nothing else.
    Comparator<Integer> better =
        Comparator.<Integer, Hold>comparing(
                name ->
                    held.get(name).stream()
                        .flatMap(Optional::stream)
                        .map(Match::hold)
                        .min(Comparator.naturalOrder())
                        .orElse(Hold.NOT))
            .thenComparing(this::holdsNothingElse);
    List<Integer> positions = new ArrayList<>();
    for (List<String> condition : conditions()) {
      Optional<Integer> best = soleGreatest(byCondition.getOrDefault(condition, List.of()), better);
      if (best.isEmpty()) {
        return Optional.empty();
      }
      positions.add(best.get());
    }
    return Optional.of(positions);
  }

  /**
   * Returns a clause on the first name that holds another level than it would get if the names were
   * taken in order. Numbers that rise together are only another way to count, as t1, t2 are for the
   * weeks 2, 4.
   */
  public Optional<String> conflictInOrder() {
    List<List<String>> conditions = conditions();
    for (int factor = 0; factor < factors.size(); factor++) {
      boolean counting = rise(levels.get(factor)) && rise(names);
      for (int name = 0; name < names.size() && !counting; name++) {
        String given = conditions.get(name).get(factor);
        Optional<String> other = level(name, factor).filter(level -> !level.equals(given));
        if (other.isPresent()) {
          return Optional.of(
              "by its place the column "
                  + Names.quote(names.get(name))
                  + " would be "
                  + factors.get(factor)
                  + " = "
                  + given
                  + ", but its name says "
                  + other.get());
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> level(int name, int factor) {
    return held.get(name).get(factor).map(match -> levels.get(factor).get(match.level()));
  }

  private boolean holdsNothingElse(int name) {
    return held.get(name).stream().flatMap(Optional::stream).mapToInt(Match::length).sum()
        == String.join("", words.get(name)).length();
  }

  /** Returns for each name how it holds each level of a factor. */
  private List<List<Match>> matches(int factor) {
    List<List<Match>> byName =
        Stream.<List<Match>>generate(ArrayList::new).limit(names.size()).toList();
    String factorName = String.join("", NameWords.of(factors.get(factor)));
    for (int level = 0; level < levels.get(factor).size(); level++) {
      String text = levels.get(factor).get(level);
      List<String> own = NameWords.of(text);
      String joined = String.join("", own);
      // The "pre" of "pressure" tells no column from another if all have it, unlike
      // the "treated" of "untreated".
      int[] inside = words.stream().mapToInt(name -> timesInside(name, joined)).toArray();
      boolean inAnother =
          levels.get(factor).stream()
              .anyMatch(other -> !other.equals(text) && Labels.folded(other).contains(joined));
      int shared = inAnother ? 0 : Arrays.stream(inside).min().orElse(0);
      for (int name = 0; name < names.size(); name++) {
        Hold hold =
            names.get(name).equals(text)
                ? Hold.AFTER_ITS_FACTOR
                : asWords(words.get(name), own, factorName);
        byName
            .get(name)
            .add(
                new Match(
                    level,
                    hold == Hold.NOT && inside[name] > shared ? Hold.IN_A_WORD : hold,
                    joined.length() + (names.get(name).equals(text) ? 1 : 0)));
      }
    }
    return byName;
  }

  private static Optional<Match> surest(List<Match> matches) {
    return soleGreatest(matches, SURER).filter(match -> match.hold() != Hold.NOT);
  }

  private static Hold asWords(List<String> name, List<String> level, String factor) {
    Hold hold = Hold.NOT;
    String joined = String.join("", level);
    for (int start = 0; start < name.size() && !level.isEmpty(); start++) {
      boolean found =
          name.subList(start, Math.min(name.size(), start + level.size())).equals(level)
              || (!hasDigit(joined) && startsWithWords(name.subList(start, name.size()), joined));
      if (found && start > 0 && factor.startsWith(name.get(start - 1))) {
        return Hold.AFTER_ITS_FACTOR;
      }
      hold = found ? Hold.AS_WORDS : hold;
    }
    return hold;
  }

  /** Returns whether some first words join to a text, as follow and up do to "followup". */
  private static boolean startsWithWords(List<String> words, String text) {
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < words.size() && joined.length() < text.length(); i++) {
      joined.append(words.get(i));
    }
    return text.contentEquals(joined);
  }

  private static int timesInside(List<String> name, String level) {
    if (level.length() < 2 || hasDigit(level)) {
      return 0;
    }
    int times = 0;
    for (String word : name) {
      for (int at = word.indexOf(level); at >= 0; at = word.indexOf(level, at + 1)) {
        times +=
            level.length() >= SHORTEST_INSIDE || at == 0 || at + level.length() == word.length()
                ? 1
                : 0;
      }
    }
    return times;
  }

  /** Returns whether the numbers in some texts rise from each to the next. */
  private static boolean rise(List<String> texts) {
    List<double[]> numbers =
        texts.stream()
            .map(
                text ->
                    Pattern.compile("[0-9]+(\\.[0-9]+)?")
                        .matcher(text)
                        .results()
                        .mapToDouble(number -> Double.parseDouble(number.group()))
                        .toArray())
            .toList();
    return IntStream.range(1, texts.size())
        .allMatch(i -> Arrays.compare(numbers.get(i - 1), numbers.get(i)) < 0);
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  private static <T> Optional<T> soleGreatest(List<T> items, Comparator<T> order) {
    return items.stream()
        .max(order)
        .filter(best -> items.stream().filter(item -> order.compare(item, best) == 0).count() == 1);
  }
}
