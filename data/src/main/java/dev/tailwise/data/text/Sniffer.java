package dev.tailwise.data.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the delimiter from the start of a file. Each candidate splits the text, and the one wins
 * whose lines are most alike, hold numbers, and leave no other delimiter inside their cells.
 */
final class Sniffer {
  private static final int LINES = 100;

  /** In the order in which they win a tie. */
  private static final List<Delimiter> CANDIDATES =
      List.of(
          Delimiter.TAB,
          Delimiter.SEMICOLON,
          Delimiter.BAR,
          Delimiter.COMMA,
          Delimiter.NONE,
          Delimiter.SPACES);

  /** What R leaves outside quotes, with the letters of exponents and timestamps. */
  private static final Set<String> BARE_WORDS =
      Set.of("NA", "NaN", "Inf", "TRUE", "FALSE", "e", "E", "T", "Z");

  private Sniffer() {}

  static Delimiter of(String file, String start) {
    Delimiter best = Delimiter.COMMA;
    int bestScore = 0;
    for (Delimiter candidate : CANDIDATES) {
      boolean occurs =
          candidate.is(Delimiter.NONE) || candidate.prepare(start).indexOf(candidate.symbol()) >= 0;
      int score = occurs ? score(candidate, start) : 0;
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best.is(Delimiter.NONE)
            && SpacedNumbers.areColumns(file, Delimiter.SPACES.split(start, 1, LINES))
        ? Delimiter.SPACES
        : best;
  }

  /**
   * Returns the delimiter, with whether the first lines have quotes, and no word outside them but
   * in the header.
   */
  static Delimiter withQuoting(Delimiter delimiter, String start) {
    if (start.indexOf('"') < 0) {
      return delimiter;
    }
    StringBuilder bare = new StringBuilder();
    boolean inQuotes = false;
    int lines = 0;
    for (int i = 0; i < start.length() && lines < LINES; i++) {
      char c = start.charAt(i);
      inQuotes ^= c == '"';
      lines += c == '\n' ? 1 : 0;
      if (!inQuotes) {
        bare.append(c);
      }
    }
    // With runs of spaces, an empty cell and a bare NA cannot both be told from quoted ones.
    boolean runs =
        delimiter.is(Delimiter.SPACES) && Pattern.compile("(?m)^ | $|  |\t").matcher(bare).find();
    boolean words =
        Pattern.compile("\\p{L}+")
            .matcher(bare.substring(bare.indexOf("\n") + 1))
            .results()
            .anyMatch(word -> !BARE_WORDS.contains(word.group()));
    return new Delimiter(delimiter.symbol(), !runs && !words);
  }

  private static int score(Delimiter delimiter, String start) {
    boolean single = delimiter.is(Delimiter.NONE);
    List<Line> lines = new ArrayList<>();
    Map<Integer, Integer> sizes = new HashMap<>();
    int comments = 0;
    for (Line line : delimiter.split(start, 1, LINES)) {
      if (line.cell(0).startsWith("#") && lines.isEmpty()) {
        comments = line.cells().size() > 1 ? 1 : 0;
      } else if (!line.isBlank()) {
        lines.add(line);
        sizes.put(line.cells().size(), sizes.getOrDefault(line.cells().size(), 0) + 1);
      }
    }
    if (delimiter.is(Delimiter.SPACES) && isOneColumnOfPhrases(lines)) {
      return 0;
    }
    int usual = sizes.isEmpty() ? 0 : Collections.max(sizes.values());
    int score = comments;
    boolean inTable = false;
    for (Line line : lines) {
      inTable |= line.cells().size() > 1;
      if (single || inTable) {
        score += sizes.getOrDefault(line.cells().size(), 0) == usual ? 2 : 1;
        score += merit(line, single);
      }
    }
    return score;
  }

  /** Returns 1 for having a number, less a penalty for text that another delimiter would split. */
  private static int merit(Line line, boolean single) {
    int number = 0;
    int penalty = 0;
    for (String cell : line.cells()) {
      if (NumberText.isNumber(cell)) {
        number = 1;
      } else {
        String tight = single ? cell : cell.replace(", ", "");
        if (tight.indexOf(',') >= 0
            || tight.indexOf(';') >= 0
            || tight.indexOf('\t') >= 0
            || tight.indexOf('|') >= 0) {
          penalty = single ? 4 : 1;
        }
      }
    }
    return number - penalty;
  }

  /**
   * Tells "Line 1", "Line 2" under a name from a table: no line of that width could be a header.
   */
  private static boolean isOneColumnOfPhrases(List<Line> lines) {
    int width = lines.isEmpty() ? 0 : lines.get(lines.size() - 1).cells().size();
    for (Line line : lines) {
      if (line.cells().size() == width) {
        return width < 2
            || (lines.get(0).cells().size() == 1
                && line.cells().stream().anyMatch(NumberText::isNumber));
      }
    }
    return true;
  }
}
