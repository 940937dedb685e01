package dev.tailwise.cli.command.option;

import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.format.OutputFiles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A file that a flag asks for. What can be known to be wrong with it is refused on parsing. */
public record OutputFile(String flag, Path path) {
  private static final int MOST_LINKS = 40;

  /** Reads the argument of {@code --plot}. */
  static final class Image implements ITypeConverter<OutputFile> {
    @Override
    public OutputFile convert(String text) {
      return parse("--plot", text, ".png", ".svg");
    }
  }

  /** Reads the argument of {@code --report}. */
  static final class Page implements ITypeConverter<OutputFile> {
    @Override
    public OutputFile convert(String text) {
      return parse("--report", text, ".html", ".htm");
    }
  }

  /** Reads the argument of {@code --save-baseline}, which may have any extension. */
  public static final class Baseline implements ITypeConverter<OutputFile> {
    @Override
    public OutputFile convert(String text) {
      return parse("--save-baseline", text, "", "");
    }
  }

  /** Reads the name of a monitor's state. */
  public static final class State implements ITypeConverter<OutputFile> {
    @Override
    public OutputFile convert(String text) {
      return parse("--state", text, "", "");
    }
  }

  boolean hasExtension(String extension) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** Refuses if this is one of the other files or a redirected stream, under whatever name. */
  public void requireApartFrom(List<Path> others) {
    for (Path other : others) {
      refuseIfSame(other, other + ", which this call also uses");
    }
    refuseIfSame(Path.of("/dev/stdin"), "the file on standard input");
    refuseIfSame(Path.of("/dev/stdout"), "the file that standard output goes to");
    refuseIfSame(Path.of("/dev/stderr"), "the file that standard error goes to");
  }

  /** Something that writes a file whole or not at all. */
  public interface Content {
    void writeTo(Path file) throws IOException;
  }

  /** Writes the file, and words a failure. */
  public void write(Content content) {
    try {
      content.writeTo(destination(path));
    } catch (IOException e) {
      String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
      throw new Refusal(path + " cannot be written" + (reason == null ? "" : ": " + reason), "");
    }
  }

  /** Removes the drafts that a kill left. One that cannot be removed does no harm. */
  public void clearDrafts() {
    try {
      OutputFiles.clearDrafts(destination(path));
    } catch (IOException e) {
      // Writing the file will tell what is wrong.
    }
  }

  private void refuseIfSame(Path other, String name) {
    boolean same;
    try {
      same =
          (Files.exists(path) && Files.exists(other))
              ? Files.isSameFile(path, other)
              : destination(path).equals(destination(other));
    } catch (IOException e) {
      same = false; // The other file's folder does not exist, and this one's does.
    }
    Refusal.unless(
        !same, flag + " " + path + " would replace " + name, "Give " + flag + " another name.");
  }

  private static OutputFile parse(String flag, String text, String extension, String other) {
    try {
      OutputFile file = new OutputFile(flag, Path.of(text));
      require(
          file.hasExtension(extension) || file.hasExtension(other),
          Names.quote(text) + " must end in " + extension + " or " + other);
      require(
          !Files.exists(file.path) || Files.isRegularFile(file.path),
          text + " is a folder or a device, not a file");
      Path folder = destination(file.path).getParent();
      require(folder != null && Files.isDirectory(folder), "the folder of " + text + " is a file");
      require(Files.isWritable(folder), "the folder of " + text + " cannot be written to");
      require(!Files.exists(file.path) || Files.isWritable(file.path), text + " is read-only");
      return file;
    } catch (InvalidPathException e) {
      throw new TypeConversionException(Names.quote(text) + " is not a file name here");
    } catch (IOException e) {
      throw new TypeConversionException("the folder of " + text + " does not exist");
    }
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new TypeConversionException(otherwise);
    }
  }

  /** Returns where a name leads through any links, whether or not a file is there yet. */
  public static Path destination(Path name) throws IOException {
    Path file = name.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(file); links++) {
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    Path folder = file.getParent();
    return folder == null ? file : folder.toRealPath().resolve(file.getFileName());
  }
}
