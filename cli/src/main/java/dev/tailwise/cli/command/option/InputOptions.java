package dev.tailwise.cli.command.option;

import dev.tailwise.data.table.CellRules;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.data.table.FirstLines;
import dev.tailwise.data.table.Missing;
import dev.tailwise.data.table.Notation;
import dev.tailwise.data.table.ReadMode;
import dev.tailwise.data.table.Resources;
import dev.tailwise.data.text.Blocks;
import dev.tailwise.data.text.Bytes;
import dev.tailwise.data.text.CsvLines;
import dev.tailwise.data.text.Delimiter;
import dev.tailwise.data.text.Lines;
import dev.tailwise.data.text.LiveLines;
import dev.tailwise.data.workbook.WorkbookFile;
import dev.tailwise.cli.message.Progress;
import dev.tailwise.cli.message.Provenance;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Names;
import dev.tailwise.summary.Transform;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file, and the flags that say how to read it. */
public final class InputOptions {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The data: delimited text, .gz, .xlsx or .xls; - is standard input.")
  private @Nullable String file;

  @Mixin private final ChoiceOptions choice = new ChoiceOptions();

  @Option(
      names = "--na",
      order = 130,
      paramLabel = "TOKEN",
      description = "Treat this text as missing too. May be repeated.")
  private List<String> missingTokens = new ArrayList<>();

  @Option(
      names = "--delimiter",
      order = 131,
      paramLabel = "CHAR",
      description = "A character, or comma, semicolon, tab, bar, space or none.")
  private @Nullable String delimiter;

  @Option(names = "--decimal", order = 132, paramLabel = "MARK", description = "point or comma.")
  private @Nullable String decimal;

  @Option(
      names = "--encoding",
      order = 133,
      paramLabel = "NAME",
      description = "For example windows-1251 or shift_jis.")
  private @Nullable String encoding;

  @Option(
      names = "--skip",
      order = 134,
      paramLabel = "N",
      description = "Pass over the first N lines.")
  private long skip;

  @Option(
      names = "--no-header",
      order = 135,
      description = "The first line is data; columns go by number, from 1.")
  private boolean noHeader;

  @Option(
      names = "--header",
      order = 136,
      description = "The first line is a header, even if it holds numbers.")
  private boolean header;

  @Option(
      names = "--sheet",
      order = 137,
      paramLabel = "NAME",
      description = "A workbook's sheet, by name or number.")
  private @Nullable String sheet;

  /** Returns whether a file, or standard input, was named. */
  public boolean isGiven() {
    return file != null;
  }

  /** Returns whether any flag chooses among a file's rows or columns, or their scale. */
  public boolean chooses() {
    return choice.isGiven();
  }

  /** Returns the scale of {@code --transform}. */
  public Optional<Transform> transform() {
    return choice.transform();
  }

  /** Returns the file's path, unless the data come from standard input or from flags. */
  public Optional<Path> path() {
    try {
      return file == null || file.equals("-") ? Optional.empty() : Optional.of(Path.of(file));
    } catch (InvalidPathException e) {
      throw new Refusal(Names.quote(e.getInput()) + " is not a file name here", "");
    }
  }

  /** Returns whether the data come through a pipe, and so may still be arriving. */
  public boolean isPiped() {
    return path()
        .map(path -> Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path))
        .orElse(isGiven());
  }

  /** Opens the data and reads the header. */
  public FileScan open(
      InputStream standardInput, Progress progress, ReadMode mode, Provenance provenance) {
    if (mode.live()) {
      progress.stop();
    }
    Refusal.unless(file != null, "no file was given", "Name a CSV file, or - for standard input.");
    return open(path(), isPiped(), standardInput, progress, mode, provenance);
  }

  /** Opens another file, which is read by the same flags. */
  public FileScan openAlike(Path other, Provenance provenance) {
    return open(
        Optional.of(other),
        !Files.isRegularFile(other),
        InputStream.nullInputStream(),
        Progress.none(),
        ReadMode.fastest(),
        provenance);
  }

  private FileScan open(
      Optional<Path> path,
      boolean piped,
      InputStream standardInput,
      Progress progress,
      ReadMode mode,
      Provenance provenance) {
    Refusal.unless(skip >= 0, "--skip cannot be negative", "");
    Refusal.unless(!(header && noHeader), "--header and --no-header contradict each other", "");
    String name = path.map(Path::toString).orElse("standard input");
    Refusal.unless(
        path.filter(Files::isDirectory).isEmpty(), name + " is a folder, not a file", "");
    Resources resources = new Resources();
    boolean opened = false;
    try {
      InputStream in =
          path.isPresent() ? resources.add(Files.newInputStream(path.get())) : standardInput;
      long size = piped ? 0 : Files.size(path.orElseThrow());
      if (!piped) {
        provenance.add(path.orElseThrow());
      }
      Bytes bytes = Bytes.of(name, progress.watch(piped ? provenance.add(name, in) : in, size));
      Lines lines = bytes.isWorkbook() ? workbook(name, bytes, resources) : text(name, bytes, mode);
      if (bytes.isWorkbook()) {
        progress.unmeasured();
      }
      Missing missing = new Missing(missingTokens);
      FirstLines sample =
          new FirstLines(
              name, lines, mode.sampleLines(), missing, (header || noHeader) ? header : null);
      Notation notation =
          new Notation(sample.header.size(), sample.rows, lines.delimiter(), decimalMark());
      choice.applyTo(sample.header, notation);
      opened = true;
      return new FileScan(
          lines,
          sample,
          new CellRules(name, missing, notation),
          choice,
          resources,
          mode.threads(),
          size);
    } catch (UncheckedIOException e) {
      throw Bytes.unreadable(name, Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw Bytes.unreadable(name, e);
    } finally {
      if (!opened) {
        resources.close();
      }
    }
  }

  private Lines text(String name, Bytes bytes, ReadMode mode) throws IOException {
    Refusal.unless(sheet == null, name + " is not a workbook, so it has no --sheet", "");
    Blocks blocks = new Blocks(name, bytes.text(charset()), mode.blockSize(), mode.live());
    Delimiter given = delimiter == null ? null : Delimiter.named(delimiter);
    return mode.live()
        ? new LiveLines(name, blocks, skip, given)
        : new CsvLines(name, blocks, skip, given);
  }

  private Lines workbook(String name, Bytes bytes, Resources resources) throws IOException {
    if (!isPiped() && !bytes.wasPacked()) {
      return resources.add(WorkbookFile.open(name, path().orElseThrow(), sheet, skip));
    }
    Path copy = Files.createTempFile("tailwise-", ".xlsx");
    resources.<Closeable>add(() -> Files.delete(copy));
    WorkbookFile.copy(name, bytes.stream(), copy);
    return resources.add(WorkbookFile.open(name, copy, sheet, skip));
  }

  private char decimalMark() {
    return switch (decimal == null ? "" : decimal.toLowerCase(Locale.ROOT)) {
      case "" -> 0;
      case ".", "point", "dot", "period" -> '.';
      case ",", "comma" -> ',';
      default -> throw new Refusal("--decimal must be point or comma", "");
    };
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null
          ? null
          : Charset.forName(encoding.replaceFirst("(?i)^latin-", "latin"));
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          "there is no encoding " + Names.quote(String.valueOf(encoding)),
          "Some names are utf-8, utf-16le, windows-1252, gbk and shift_jis.");
    }
  }
}
