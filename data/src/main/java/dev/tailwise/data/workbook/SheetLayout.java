package dev.tailwise.data.workbook;

import dev.tailwise.data.text.Limits;
import dev.tailwise.message.Refusal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;

/** What a sheet stores apart from its rows, and must be known before they are read. */
final class SheetLayout {
  private final List<CellRangeAddress> merged = new ArrayList<>();
  private final BitSet hiddenColumns = new BitSet();

  void merge(String file, CellRangeAddress range) {
    if (merged.size() == Limits.MERGED_RANGES) {
      throw new Refusal(
          file + " has more than " + Limits.MERGED_RANGES + " ranges of merged cells",
          "Unmerge them, and fill each cell.");
    }
    merged.add(range);
  }

  /** Takes the first and the last column, from 0. */
  void hideColumns(int first, int last) {
    hiddenColumns.set(Math.min(first, Limits.COLUMNS), Math.min(last, Limits.COLUMNS) + 1);
  }

  List<CellRangeAddress> merged() {
    return merged;
  }

  boolean isHidden(int column) {
    return hiddenColumns.get(column);
  }
}
