package dev.tailwise.data.workbook;

import dev.tailwise.data.text.Limits;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.Rows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** An .xls workbook of Excel 97 or later. One pass surveys every sheet, and a second reads one. */
final class XlsWorkbook implements Workbook {
  private static final String STREAM = "Workbook";

  private final String file;
  private final POIFSFileSystem container;
  private final Styles styles = new Styles();
  private final List<Sheet> sheets = new ArrayList<>();
  private final XlsCells cells;

  private XlsWorkbook(String file, POIFSFileSystem container) throws IOException {
    this.file = file;
    this.container = container;
    requireWorkbook();
    try (XlsRecords records = records()) {
      List<BoundSheetRecord> tabs = new ArrayList<>();
      cells = new XlsCells(readWorkbook(records, tabs), styles, new BitSet());
      // Sheets need not be stored in the order of their tabs.
      Map<BoundSheetRecord, Sheet> surveyed = new HashMap<>();
      for (BoundSheetRecord tab : BoundSheetRecord.orderByBofPosition(tabs)) {
        surveyed.put(tab, new Tab(tab, surveyed.size() + 1, records));
      }
      tabs.stream().map(surveyed::get).forEach(sheets::add);
    } catch (EncryptedDocumentException e) {
      throw locked();
    }
  }

  static Workbook open(String file, Path path) throws IOException {
    WorkbookFile.requireBelow(file, Files.size(path), Limits.WORKBOOK_BYTES);
    POIFSFileSystem container = new POIFSFileSystem(path.toFile(), true);
    try {
      return new XlsWorkbook(file, container);
    } catch (IOException | RuntimeException e) {
      container.close();
      throw e;
    }
  }

  @Override
  public List<Sheet> sheets() {
    return sheets;
  }

  @Override
  public void close() throws IOException {
    container.close();
  }

  private void requireWorkbook() {
    if (has("EncryptedPackage")) {
      throw locked();
    } else if (!has(STREAM)) {
      throw WorkbookFile.foreign(
          file,
          has("Book")
              ? "an .xls workbook of Excel 95 or earlier"
              : has("WordDocument") ? "a Word document" : "an Office file other than a workbook");
    }
  }

  private boolean has(String stream) {
    return container.getRoot().hasEntryCaseInsensitive(stream);
  }

  private Refusal locked() {
    return new Refusal(file + " is a workbook with a password", "Save it without one, or as CSV.");
  }

  private XlsRecords records() throws IOException {
    return new XlsRecords(file, container.createDocumentInputStream(STREAM));
  }

  /** Reads the workbook's own section, adds its tabs to a list, and returns its shared texts. */
  private SSTRecord readWorkbook(XlsRecords records, List<BoundSheetRecord> tabs)
      throws IOException {
    SSTRecord sharedTexts = new SSTRecord();
    records.nextSection();
    for (RecordBase record = records.next(); record != null; record = records.next()) {
      if (record instanceof BoundSheetRecord tab) {
        tabs.add(tab);
      } else if (record instanceof SSTRecord texts) {
        sharedTexts = texts;
      } else if (record instanceof FormatRecord format) {
        styles.defineFormat(format.getIndexCode(), format.getFormatString());
      } else if (record instanceof ExtendedFormatRecord style) {
        styles.addStyle(style.getFormatIndex());
      } else if (record instanceof DateWindow1904Record calendar) {
        styles.countFrom1904(calendar.getWindowing() == 1);
      }
    }
    return sharedTexts;
  }

  private final class Tab implements Sheet {
    private final BoundSheetRecord tab;
    private final int section;
    private final SheetLayout layout = new SheetLayout();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet uncalculated = new BitSet();
    private boolean hasData;

    /** Surveys the next section. */
    Tab(BoundSheetRecord tab, int section, XlsRecords records) throws IOException {
      this.tab = tab;
      this.section = section;
      BitSet calculated = new BitSet();
      records.nextSection();
      for (RecordBase record = records.next(); record != null; record = records.next()) {
        if (record instanceof CellValueRecordInterface cell) {
          if (cell instanceof FormulaRecord formula) {
            (XlsCells.mayBePlaceholder(formula) ? uncalculated : calculated)
                .set(Short.toUnsignedInt(cell.getColumn()));
          }
          hasData = hasData || !cells.read(cell, records).isEmpty();
        } else if (record instanceof RowRecord row && row.getZeroHeight()) {
          hiddenRows.set(row.getRowNumber());
        } else if (record instanceof ColumnInfoRecord columns && columns.getHidden()) {
          layout.hideColumns(columns.getFirstColumn(), columns.getLastColumn());
        } else if (record instanceof MergeCellsRecord merged) {
          for (int i = 0; i < merged.getNumAreas(); i++) {
            layout.merge(file, merged.getAreaAt(i));
          }
        }
      }
      uncalculated.andNot(calculated);
    }

    @Override
    public String name() {
      return tab.getSheetname();
    }

    @Override
    public boolean isVisible() {
      return !tab.isHidden() && !tab.isVeryHidden();
    }

    @Override
    public boolean hasData() {
      return hasData;
    }

    @Override
    public Rows rows() throws IOException {
      XlsRecords records = records();
      for (int i = 0; i <= section; i++) {
        records.nextSection();
      }
      return new XlsRows(file, records, cells.withUncalculated(uncalculated), layout, hiddenRows);
    }
  }
}
