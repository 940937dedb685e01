package dev.tailwise.cli.input;

import dev.tailwise.cli.message.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file, and the flags that say how to read it. */
public final class InputOptions {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The data; - is standard input.")
  private @Nullable String file;

  @Option(
      names = "--na",
      paramLabel = "TOKEN",
      description = "Treat this text as missing too. May be repeated.")
  private List<String> missingTokens = new ArrayList<>();

  /** Returns whether a file, or standard input, was named. */
  public boolean isGiven() {
    return file != null;
  }

  /** Returns the file's path, unless the data come from standard input or from flags. */
  public Optional<Path> path() {
    return file == null || file.equals("-") ? Optional.empty() : Optional.of(Path.of(file));
  }

  /** Opens the data and reads the header. */
  public DataFile open(InputStream standardInput) {
    return open(standardInput, DataFile.SAMPLE_ROWS);
  }

  /** Opens data that may still be arriving, and waits for no row after the header. */
  public DataFile openLive(InputStream standardInput) {
    return open(standardInput, 0);
  }

  private DataFile open(InputStream standardInput, int sampleRows) {
    Refusal.unless(file != null, "no file was given", "Name a CSV file, or - for standard input.");
    Optional<Path> path = path();
    String name = path.map(Path::toString).orElse("standard input");
    try {
      InputStream in = path.isPresent() ? Files.newInputStream(path.get()) : standardInput;
      return new DataFile(name, in, Set.copyOf(missingTokens), sampleRows);
    } catch (NoSuchFileException e) {
      throw new Refusal(name + ": there is no such file", "");
    } catch (IOException e) {
      throw new Refusal(name + " cannot be read: " + e.getMessage(), "");
    }
  }
}
