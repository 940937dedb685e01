package dev.tailwise.data.workbook;

import dev.tailwise.rows.Rows;
import dev.tailwise.text.CellText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** An .xlsx workbook, strict or transitional. Its shared texts and styles are held in memory. */
final class XlsxWorkbook implements Workbook {
  private final String file;
  private final ZipParts parts;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> sharedTexts = new ArrayList<>();
  private final Styles styles = new Styles();

  /** Whether each part holds data, so that tabs which name one part do not each search it. */
  private final Map<String, Boolean> filled = new HashMap<>();

  /** Programs that cannot calculate ask the spreadsheet to do so when it opens the file. */
  private boolean awaitsCalculation;

  private XlsxWorkbook(String file, ZipParts parts) throws IOException {
    this.file = file;
    this.parts = parts;
    String main = new Relationships(parts, "").ofType("officeDocument", "xl/workbook.xml");
    if (!parts.has(main) || main.endsWith(".bin")) {
      throw OtherZips.refusal(file, parts);
    }
    Relationships links = new Relationships(parts, main);
    readSheets(main, links);
    readStyles(links.ofType("styles", "xl/styles.xml"));
    readSharedTexts(links.ofType("sharedStrings", "xl/sharedStrings.xml"));
  }

  static Workbook open(String file, Path path) throws IOException {
    ZipParts parts = new ZipParts(file, path);
    try {
      return new XlsxWorkbook(file, parts);
    } catch (IOException | RuntimeException e) {
      parts.close();
      throw e;
    }
  }

  @Override
  public List<Sheet> sheets() {
    return sheets;
  }

  @Override
  public void close() throws IOException {
    parts.close();
  }

  private void readSheets(String main, Relationships links) throws IOException {
    try (Xml xml = parts.held(main)) {
      if (!xml.next() || !xml.is("workbook")) {
        throw OtherZips.refusal(file, parts);
      }
      while (xml.nextChildOf(1)) {
        if (xml.is("workbookPr")) {
          styles.countFrom1904(xml.isTrue("date1904"));
        } else if (xml.is("calcPr")) {
          awaitsCalculation = xml.isTrue("fullCalcOnLoad");
        } else if (xml.is("sheets")) {
          while (xml.nextChildOf(2)) {
            sheets.add(
                new Tab(
                    XlsxText.unescape(xml.attribute("name")),
                    !xml.attribute("state").matches("hidden|veryHidden"),
                    links.withId(xml.attribute("id"))));
          }
        }
      }
    }
  }

  /** Conditional formats and named styles have elements of the same names, in other lists. */
  private void readStyles(String part) throws IOException {
    if (!parts.has(part)) {
      return;
    }
    try (Xml xml = parts.held(part)) {
      xml.next();
      while (xml.nextChildOf(1)) {
        if (xml.is("numFmts")) {
          while (xml.nextChildOf(2)) {
            styles.defineFormat(xml.number("numFmtId", -1), xml.attribute("formatCode"));
          }
        } else if (xml.is("cellXfs")) {
          while (xml.nextChildOf(2)) {
            styles.addStyle(xml.number("numFmtId", 0));
          }
        }
      }
    }
  }

  private void readSharedTexts(String part) throws IOException {
    if (!parts.has(part)) {
      return;
    }
    try (Xml xml = parts.held(part)) {
      while (xml.next()) {
        if (xml.is("si")) {
          sharedTexts.add(CellText.strip(XlsxText.read(xml)));
        }
      }
    }
  }

  private final class Tab implements Sheet {
    private final String name;
    private final boolean visible;
    private final String part;

    Tab(String name, boolean visible, String part) {
      this.name = name;
      this.visible = visible;
      this.part = part;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public boolean isVisible() {
      return visible;
    }

    @Override
    public boolean hasData() throws IOException {
      Boolean known = filled.get(part);
      if (known != null) {
        return known;
      }
      try (Rows rows = rows(new SheetLayout(), column -> false)) {
        SheetRow row = rows.next();
        while (row != null && row.width() == 0) {
          row = rows.next();
        }
        filled.put(part, row != null);
        return row != null;
      }
    }

    @Override
    public Rows rows() throws IOException {
      try (Xml xml = parts.streamed(part)) {
        XlsxSurvey survey = XlsxSurvey.of(file, xml);
        return rows(
            survey.layout(), column -> awaitsCalculation && !survey.calculated().get(column));
      }
    }

    private Rows rows(SheetLayout layout, IntPredicate placeholders) throws IOException {
      return new XlsxRows(
          file, parts.streamed(part), layout, new XlsxCells(sharedTexts, styles, placeholders));
    }
  }
}
