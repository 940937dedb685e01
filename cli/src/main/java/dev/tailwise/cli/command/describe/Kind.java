package dev.tailwise.cli.command.describe;

import dev.tailwise.data.choice.FileScan;
import dev.tailwise.rows.scan.Timestamp;
import dev.tailwise.summary.Counts;

/** What a column seems to hold. */
enum Kind {
  NUMBER,
  /** Numbers, of which there are so few that they may well label groups. */
  CODE,
  LABEL,
  IDENTIFIER,
  TIMESTAMP,
  EMPTY;

  private static final int MOST_CODES = 6;

  static Kind of(Profiles.Profile profile, FileScan file) {
    int levels = profile.labels().map(Counts::categoryCount).orElse(Integer.MAX_VALUE);
    if (profile.count() == 0) {
      return EMPTY;
    } else if (profile.column().numeric()) {
      int values = distinctValues(profile, file);
      return values <= MOST_CODES
              && 3L * values <= profile.count()
              && !file.header().isNamedAsIdentifier(profile.column())
          ? CODE
          : file.table().isIdentifier(profile.column()) ? IDENTIFIER : NUMBER;
    } else if (file.header().firstCells(profile.column()).stream()
        .filter(cell -> !cell.isEmpty())
        .allMatch(Timestamp::isTimestamp)) {
      return TIMESTAMP;
    }
    return levels >= profile.count() || file.header().isNamedAsIdentifier(profile.column())
        ? IDENTIFIER
        : LABEL;
  }

  /** Returns the number of a column's labels, counting the spellings of one number once. */
  static int distinctValues(Profiles.Profile profile, FileScan file) {
    return profile
        .labels()
        .map(
            labels ->
                labels.categoryCount()
                    - file.table().numerals(profile.column()).spellings(labels.labels()).stream()
                        .mapToInt(same -> same.size() - 1)
                        .sum())
        .orElse(Integer.MAX_VALUE);
  }
}
