package dev.tailwise.cli.input.source;

import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.message.Spelling;
import dev.tailwise.report.document.Names;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an .xlsx workbook. */
public final class SheetLines implements Lines, Closeable {
  private final String file;
  private final ReadableWorkbook workbook;
  private final Iterator<Row> rows;
  private final List<String> warnings = new ArrayList<>();
  private final long skip;

  private SheetLines(String file, ReadableWorkbook workbook, @Nullable String name, long skip)
      throws IOException {
    this.file = file;
    this.workbook = workbook;
    this.skip = skip;
    rows = (name == null ? firstWithData() : named(name)).openStream().iterator();
  }

  /** Opens a workbook on the disk, at the sheet with this name or number or else the first. */
  public static SheetLines open(String file, Path path, @Nullable String sheet, long skip)
      throws IOException {
    WorkbookFile.requireWithinLimits(file, path);
    ReadableWorkbook workbook = null;
    try {
      workbook = withFormatsIfAny(path);
      return new SheetLines(file, workbook, sheet, skip);
    } catch (IOException | RuntimeException e) {
      if (workbook != null) {
        workbook.close();
      }
      throw e instanceof Refusal refusal ? refusal : damaged(file);
    }
  }

  @Override
  public @Nullable Line next() {
    try {
      while (rows.hasNext()) {
        Row row = rows.next();
        if (row.getRowNum() > skip) {
          return SheetCells.line(row, workbook.isDate1904()).withinLimits(file);
        }
      }
      return null;
    } catch (RuntimeException e) {
      throw e instanceof Refusal refusal ? refusal : damaged(file);
    }
  }

  @Override
  public Delimiter delimiter() {
    return Delimiter.NONE;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }

  /** Formats tell dates from numbers. Some programs write none, and asking for them then fails. */
  private static ReadableWorkbook withFormatsIfAny(Path path) throws IOException {
    boolean styled;
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      styled =
          zip.stream().anyMatch(part -> part.getName().toLowerCase(Locale.ROOT).contains("styles"));
    }
    return new ReadableWorkbook(path.toFile(), new ReadingOptions(styled, true));
  }

  private Sheet named(String name) {
    List<Sheet> sheets = workbook.getSheets().toList();
    return sheets.stream()
        .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
        .findFirst()
        .or(
            () ->
                sheets.stream()
                    .filter(sheet -> Integer.toString(sheet.getIndex() + 1).equals(name))
                    .findFirst())
        .orElseThrow(
            () ->
                new Refusal(
                    file + " has no sheet " + Names.quote(name),
                    Spelling.suggest(name, sheets.stream().map(Sheet::getName).toList())));
  }

  private Sheet firstWithData() throws IOException {
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : workbook.getSheets().toList()) {
      try (Stream<Row> all = sheet.openStream()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE
            && all.anyMatch(row -> row.getFirstNonEmptyCell().isPresent())) {
          filled.add(sheet);
        }
      }
    }
    Refusal.unless(!filled.isEmpty(), file + " is empty", "");
    if (filled.size() > 1) {
      warnings.add(
          "Read the sheet "
              + Names.quote(filled.get(0).getName())
              + "; --sheet chooses from "
              + Names.list(filled.stream().map(Sheet::getName).toList())
              + ".");
    }
    return filled.get(0);
  }

  private static Refusal damaged(String file) {
    return new Refusal(
        file + " is a damaged workbook, or a zip file of another kind",
        "Save the data as .xlsx or CSV.");
  }
}
