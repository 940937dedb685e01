package dev.tailwise.rows.scan;

import dev.tailwise.text.CellText;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;

/** The rules for text that names something: a group, a column, a point. */
public final class Labels {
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
  static String folded(String text) {
    String plain = isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
    StringJoiner words = new StringJoiner(" ");
    for (StringTokenizer split = new StringTokenizer(CellText.strip(plain));
        split.hasMoreTokens(); ) {
      words.add(split.nextToken());
    }
    return words.toString().toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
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
