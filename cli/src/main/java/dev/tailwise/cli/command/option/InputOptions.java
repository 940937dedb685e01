package dev.tailwise.cli.command.option;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.cli.message.Call;
import dev.tailwise.cli.message.Progress;
import dev.tailwise.cli.message.Provenance;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.data.DataFile;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.data.choice.FileSource;
import dev.tailwise.data.table.Origin;
import dev.tailwise.data.table.ReadMode;
import dev.tailwise.data.table.Tap;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.summary.Transform;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file, and the flags that say how to read it. */
@Under(Heading.READING)
public final class InputOptions {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The data: CSV or other delimited text, .gz or Excel; - is standard input.")
  private @Nullable String file;

  @Mixin private final ChoiceOptions choice = new ChoiceOptions();

  @Option(
      names = "--na",
      paramLabel = "TOKEN",
      description = "Treat this text as missing, as empty cells and NA are. May be repeated.")
  private List<String> missingTokens = new ArrayList<>();

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description =
          "What separates the cells: a character, or comma, semicolon, tab, bar, space or none.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma.")
  private @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The text's encoding, such as windows-1251 or shift_jis.")
  private @Nullable String encoding;

  @Option(names = "--skip", paramLabel = "N", description = "Pass over the first N lines.")
  private long skip;

  @Option(
      names = "--no-header",
      description = "The first line is data; columns go by number, from 1.")
  private boolean noHeader;

  @Option(names = "--header", description = "The first line is a header, even if it holds numbers.")
  private boolean header;

  @Option(
      names = "--sheet",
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
  public FileScan open(Streams streams, Call call) {
    return open(streams, call, ReadMode.fastest());
  }

  /** Opens data whose rows are to be handed on as they arrive. */
  public FileScan openLive(Streams streams, Call call) {
    streams.progress().stop();
    return open(streams, call, ReadMode.LIVE);
  }

  /** Does the same with the bytes of the file as they arrive. */
  public FileScan openLive(InputStream arriving, Streams streams, Call call) {
    streams.progress().stop();
    return FileSource.of(withFlags(DataFile.of(arriving, String.valueOf(file))))
        .open(ReadMode.LIVE, new Watching(streams.progress(), call.provenance()));
  }

  /** Opens another file, which is read by the same flags. */
  public FileScan openAlike(Path other, Call call) {
    return FileSource.of(withFlags(DataFile.of(other)))
        .open(ReadMode.fastest(), new Watching(Progress.none(), call.provenance()));
  }

  private FileScan open(Streams streams, Call call, ReadMode mode) {
    Refusal.unless(file != null, "no file was given", "Name a CSV file, or - for standard input.");
    Optional<Path> path = path();
    DataFile data =
        path.isPresent() ? DataFile.of(path.get()) : DataFile.of(streams.in(), "standard input");
    return FileSource.of(withFlags(data))
        .open(mode, new Watching(streams.progress(), call.provenance()));
  }

  private DataFile withFlags(DataFile plain) {
    DataFile data = plain.withSkip(skip).withMissing(missingTokens.toArray(String[]::new));
    Refusal.unless(!(header && noHeader), "--header and --no-header contradict each other", "");
    data = header ? data.withHeader() : noHeader ? data.withoutHeader() : data;
    data = sheet == null ? data : data.withSheet(sheet);
    data = encoding == null ? data : data.withEncoding(charset(encoding));
    data = delimiter == null ? data : data.withDelimiter(delimiter);
    data = decimal == null ? data : data.withDecimalMark(decimal);
    return choice.applyTo(data);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name.replaceFirst("(?i)^latin-", "latin"));
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          "there is no encoding " + Names.quote(name),
          "Some names are utf-8, utf-16le, windows-1252, gbk and shift_jis.");
    }
  }

  /** Shows how far a file has been read, and records it for the page. */
  private record Watching(Progress progress, Provenance provenance) implements Tap {
    @Override
    public InputStream watch(Origin origin, InputStream in, long size) {
      Optional<Path> whole = origin.regularFile();
      if (whole.isEmpty()) {
        return progress.watch(provenance.add(origin.name(), in), size);
      }
      provenance.add(whole.get());
      return progress.watch(in, size);
    }

    @Override
    public void unmeasured() {
      progress.unmeasured();
    }
  }
}
