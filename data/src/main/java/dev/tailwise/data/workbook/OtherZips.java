package dev.tailwise.data.workbook;

import dev.tailwise.data.text.Limits;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Says what a zip file is that holds no .xlsx workbook. */
final class OtherZips {
  private static final int LONGEST_MEDIA_TYPE = 100;

  private OtherZips() {}

  static Refusal refusal(String file, ZipParts parts) throws IOException {
    String mediaType = mediaType(parts);
    if (mediaType.contains("opendocument.spreadsheet")) {
      return WorkbookFile.foreign(file, "an OpenDocument spreadsheet (.ods)");
    } else if (mediaType.contains("opendocument")) {
      return WorkbookFile.foreign(file, "an OpenDocument text, drawing or presentation");
    } else if (parts.has("xl/workbook.bin")) {
      return WorkbookFile.foreign(file, "a binary Excel workbook (.xlsb)");
    } else if (parts.has("word/document.xml")) {
      return WorkbookFile.foreign(file, "a Word document");
    } else if (parts.has("ppt/presentation.xml")) {
      return WorkbookFile.foreign(file, "a PowerPoint presentation");
    } else if (parts.has("Index/Document.iwa")) {
      return WorkbookFile.foreign(file, "a document of Apple's Numbers, Pages or Keynote");
    } else if (parts.has("[Content_Types].xml")
        && parts.names().stream().anyMatch(name -> name.startsWith("xl/"))) {
      return WorkbookFile.refusal(file, new IOException("the workbook's main part is missing"));
    }
    List<String> names =
        parts.names().stream().filter(name -> !name.startsWith("__MACOSX/")).toList();
    return new Refusal(
        file + " is a zip archive" + (names.isEmpty() ? "" : " of " + Names.list(names)),
        "Unpack it, and name the data file that comes out.");
  }

  private static String mediaType(ZipParts parts) throws IOException {
    if (!parts.has("mimetype")) {
      return "";
    }
    try (InputStream in = parts.open("mimetype", Limits.HELD_BYTES)) {
      return new String(in.readNBytes(LONGEST_MEDIA_TYPE), StandardCharsets.US_ASCII);
    }
  }
}
