package dev.tailwise.rows.scan;

import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.text.CellText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;

/** The rules for text that names something: a group, a column, a point. */
public final class Labels {
  /** Beyond this many, a column's labels are identifiers, and no more are watched for mistakes. */
  public static final int MOST_WATCHED = 20_000;

  /** Leaves labels in the order that they have. */
  public static final Comparator<String> AS_THEY_COME = Comparator.comparingInt(label -> 0);

  private static final int MOST_SHOWN = 5;

  private static final Set<String> TOTALS =
      Set.of(
          "total",
          "totals",
          "grand total",
          "subtotal",
          "sum",
          "mean",
          "average",
          "summe",
          "gesamt",
          "gesamtsumme",
          "gesamtergebnis",
          "insgesamt",
          "mittelwert",
          "somme",
          "moyenne",
          "total général",
          "suma",
          "totale",
          "totaal",
          "summa",
          "итого",
          "合计",
          "合計",
          "总计");

  private Labels() {}

  /** Returns whether a label is a word such as "Total". */
  public static boolean isTotal(String label) {
    String folded = folded(label);
    return TOTALS.contains(
        folded.endsWith(":") ? folded.substring(0, folded.length() - 1) : folded);
  }

  /** Returns a key that is equal for texts that differ only in letter case, width or spacing. */
  public static String folded(String text) {
    String plain = isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
    StringJoiner words = new StringJoiner(" ");
    for (StringTokenizer split = new StringTokenizer(CellText.strip(plain));
        split.hasMoreTokens(); ) {
      words.add(split.nextToken());
    }
    return words.toString().toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /** Returns the sets of labels that differ only in letter case, spacing or a last full stop. */
  public static List<List<String>> alike(Collection<String> labels) {
    Map<String, List<String>> alike = new LinkedHashMap<>();
    for (String label : labels) {
      String key = folded(label.endsWith(".") ? label.substring(0, label.length() - 1) : label);
      alike.computeIfAbsent(key, first -> new ArrayList<>()).add(label);
    }
    return alike.values().stream().filter(spellings -> spellings.size() > 1).toList();
  }

  /** Warns of the first few sets of a column's labels that are {@link #alike}. */
  public static List<Message> warnings(Column column, List<List<String>> alike) {
    return warnings(
        column, alike, "differ only in letter case, spacing or a full stop, and are kept apart.");
  }

  /** Warns of the first few sets of a column's labels, of each of which the same is said. */
  public static List<Message> warnings(Column column, List<List<String>> sets, String said) {
    String start = "In the column " + Names.quote(column.name()) + ", the labels ";
    return sets.stream()
        .limit(MOST_SHOWN)
        .map(labels -> Message.of(start, Names.list(labels), " ", said))
        .toList();
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
