package dev.tailwise.data.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a small .xlsx workbook as XML, so that a test decides every byte. */
final class Book {
  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder tabs = new StringBuilder();
  private final StringBuilder links = new StringBuilder();
  private String settings = "";

  /** Starts a workbook with one sheet, named S, of these rows. */
  static Book of(String... rows) {
    return new Book().sheet("name='S'", data(rows));
  }

  static String data(String... rows) {
    return "<sheetData>" + String.join("", rows) + "</sheetData>";
  }

  /** Takes a cell as XML, a number, a text, or null for none. */
  static String row(Object... cells) {
    StringBuilder row = new StringBuilder("<row>");
    for (Object cell : cells) {
      if (cell instanceof String text) {
        row.append(
            text.startsWith("<") ? text : "<c t='inlineStr'><is><t>" + text + "</t></is></c>");
      } else {
        row.append(cell == null ? "<c/>" : "<c><v>" + cell + "</v></c>");
      }
    }
    return row + "</row>";
  }

  static String merged(String... ranges) {
    return Stream.of(ranges)
        .map(range -> "<mergeCell ref='" + range + "'/>")
        .collect(Collectors.joining("", "<mergeCells>", "</mergeCells>"));
  }

  Book sheet(String attributes, String content) {
    String id = "s" + parts.size();
    tabs.append("<sheet " + attributes + " r:id='" + id + "'/>");
    links.append("<Relationship Id='" + id + "' Target='worksheets/" + id + ".xml'/>");
    return part("xl/worksheets/" + id + ".xml", "<worksheet>" + content + "</worksheet>");
  }

  /** Gives style 1 a format, by its code or by the number of a built-in one. */
  Book format(String format) {
    boolean builtIn = format.matches("[1-9]\\d?");
    return part(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='"
            + format.replace("<", "&lt;")
            + "'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='"
            + (builtIn ? format : "164")
            + "'/></cellXfs><dxfs><dxf><numFmt numFmtId='164' formatCode='yyyy'/></dxf></dxfs></styleSheet>");
  }

  Book settings(String elements) {
    settings = elements;
    return this;
  }

  Book part(String name, String content) {
    parts.put(name, content);
    return this;
  }

  byte[] bytes() throws IOException {
    Map<String, String> all = new LinkedHashMap<>();
    all.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='urn:links'>" + settings + "<sheets>" + tabs + "</sheets></workbook>");
    all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    all.putAll(parts);
    return zip(all);
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  Reading read() throws IOException {
    return Reading.of(bytes(), null);
  }
}
