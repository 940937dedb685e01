package dev.tailwise.data.workbook;

import dev.tailwise.data.text.Limits;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of an .xlsx sheet. A row or a cell that has no address follows the one before it. */
final class XlsxRows implements Workbook.Rows {
  private static final int LETTERS = 26;

  private final String file;
  private final Xml xml;
  private final SheetLayout layout;
  private final XlsxCells cells;
  private int number;

  XlsxRows(String file, Xml xml, SheetLayout layout, XlsxCells cells) {
    this.file = file;
    this.xml = xml;
    this.layout = layout;
    this.cells = cells;
  }

  @Override
  public SheetLayout layout() {
    return layout;
  }

  @Override
  public @Nullable SheetRow next() throws IOException {
    while (xml.next()) {
      // Rows lie in worksheet/sheetData. The anchors of controls have a deeper "row" of their own.
      if (xml.depth() == 3 && xml.is("row")) {
        return row();
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  private SheetRow row() throws IOException {
    number = Math.max(xml.number("r", number + 1), 1);
    SheetRow row = new SheetRow(file, number - 1, xml.isTrue("hidden"));
    int depth = xml.depth();
    int column = -1;
    while (xml.nextChildOf(depth)) {
      if (xml.is("c")) {
        column = column(xml.attribute("r"), Math.min(column + 1, Limits.COLUMNS));
        row.set(column, cells.read(xml, row.index(), column));
      }
    }
    return row;
  }

  /** Returns the column of an address such as AB7, from 0, and at most the first past the limit. */
  static int column(String address, int otherwise) {
    int place = 0;
    for (int i = 0; i < address.length(); i++) {
      char letter = Character.toUpperCase(address.charAt(i));
      if (letter >= 'A' && letter <= 'Z') {
        place = Math.min(place * LETTERS + (letter - 'A' + 1), Limits.COLUMNS + 1);
      }
    }
    return place == 0 ? otherwise : place - 1;
  }
}
