package dev.tailwise.data.table;

import dev.tailwise.data.text.Delimiter;
import dev.tailwise.data.text.NumberText;
import dev.tailwise.text.CellText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What counts as a missing cell. */
public final class Missing {
  private final Set<String> tokens = new HashSet<>();
  private final List<BigDecimal> numbers = new ArrayList<>();
  private boolean hasNumbers;

  /** Takes the tokens that the user gave. One that is a number matches however it is written. */
  Missing(List<String> given) {
    for (String token : given) {
      String text = CellText.canonical(token);
      String plain = NumberText.plain(text, '.');
      tokens.add(text);
      hasNumbers |= NumberText.isNumber(text);
      if (plain != null && plain.indexOf('e') < 0 && plain.indexOf('E') < 0) {
        numbers.add(new BigDecimal(plain));
      }
    }
  }

  /** Returns whether a word means a missing measurement in every file. As a label it is kept. */
  public static boolean isUsualWord(String text) {
    return text.equalsIgnoreCase("NA")
        || text.equalsIgnoreCase("NaN")
        || text.equalsIgnoreCase("#N/A")
        || text.equals(Delimiter.MISSING);
  }

  boolean isLabel(String text) {
    return text.isEmpty() || text.equals(Delimiter.MISSING) || tokens.contains(text);
  }

  boolean isMeasurement(String text) {
    return isLabel(text) || isUsualWord(text);
  }

  boolean isValue(BigDecimal value) {
    for (BigDecimal number : numbers) {
      if (number.compareTo(value) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a cell that is a number could be missing. */
  boolean hasNumbers() {
    return hasNumbers;
  }
}
