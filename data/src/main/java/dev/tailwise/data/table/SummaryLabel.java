package dev.tailwise.data.table;

import dev.tailwise.rows.scan.Labels;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell that names a statistic.
 *
 * @param rest its other words, such as the "ctrl" of "ctrl Average", or ""
 * @param doubtful whether it is as likely to name something else: Max, N, SE, "Total protein"
 */
record SummaryLabel(int column, String text, Statistic statistic, String rest, boolean doubtful) {
  private static final int LONGEST = 60;
  private static final Pattern UNIT = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*\\]");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Set<String> QUALIFIERS =
      Set.of("grand", "overall", "group", "column", "sample", "all", "value");
  private static final Set<String> ALSO_NAMES =
      Set.of(
          "m", "n", "av", "ave", "mw", "se", "sd", "sem", "std", "cv", "vk", "var", "min", "max",
          "mín", "máx", "мин", "макс", "som", "soma", "media", "mittel", "medel", "range", "number",
          "nombre");

  /** So short a word means a statistic only when it stands alone, unlike the "min" of "5 min". */
  private static final Set<String> ONLY_ALONE = Set.of("m", "n", "av", "ave", "var", "σ", "ø");

  private static final Map<String, Statistic> WORDS = new HashMap<>();

  /** The hashes of the words' first and last parts, which spare most labels any more work. */
  private static final BitSet ENDS = new BitSet();

  static {
    for (Statistic statistic : Statistic.values()) {
      for (String word : statistic.words()) {
        WORDS.put(word, statistic);
        ENDS.set(hashOfWord(word, 0, 1));
        ENDS.set(hashOfWord(word, word.length() - 1, -1));
      }
    }
  }

  /** Returns what a cell names, or null if that is no statistic. */
  static @Nullable SummaryLabel of(int column, String text) {
    if (text.length() > LONGEST
        || !(ENDS.get(hashOfWord(text, 0, 1))
            || ENDS.get(hashOfWord(text, text.length() - 1, -1)))) {
      return null;
    }
    String words = words(UNIT.matcher(text).replaceAll(" "));
    words = words.isEmpty() ? words(text) : words;
    Statistic whole = WORDS.get(words);
    if (whole != null) {
      return new SummaryLabel(column, text, whole, "", ALSO_NAMES.contains(words));
    }
    for (int at = words.indexOf(' '); at >= 0; at = words.indexOf(' ', at + 1)) {
      String before = words.substring(0, at);
      String after = words.substring(at + 1);
      for (String word : List.of(after, before)) {
        Statistic statistic = WORDS.get(word);
        String rest = word.equals(after) ? before : after;
        boolean isTime = word.equals("min") && Character.isDigit(words.charAt(0));
        if (statistic != null && !ONLY_ALONE.contains(word) && !isTime) {
          boolean qualified = QUALIFIERS.contains(rest);
          // In "Mean ± SD", the first number is the mean.
          Statistic first = text.contains("±") ? WORDS.getOrDefault(before, statistic) : statistic;
          return new SummaryLabel(column, text, first, qualified ? "" : rest, !qualified);
        }
      }
    }
    return null;
  }

  /** Returns a text's words in lower case, with a space between them. */
  static String words(String text) {
    return PUNCTUATION.matcher(Labels.folded(text)).replaceAll(" ").strip();
  }

  /** Returns what two labels share if they are the same text in the same column. */
  String key() {
    return key(column, text);
  }

  static String key(int column, String text) {
    return column + " " + text;
  }

  /** Hashes the first run of letters and digits that is met from one end. */
  private static int hashOfWord(String text, int from, int step) {
    int hash = 0;
    for (int at = from; at >= 0 && at < text.length(); at += step) {
      char c = text.charAt(at);
      if (Character.isLetterOrDigit(c)) {
        hash = 131 * hash + Character.toLowerCase(c);
      } else if (hash != 0) {
        break;
      }
    }
    return (hash ^ (hash >>> 18)) & 0x3FFFF;
  }
}
