package dev.tailwise.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all, so that a crash or a full disk never costs the old one. */
public final class AtomicFile {
  private AtomicFile() {}

  /**
   * Writes the content beside the file, and then gives it the file's name. A link is followed, and
   * a replaced file keeps its permissions.
   *
   * @throws FileAlreadyExistsException if the file exists and is not to be replaced
   */
  public static void write(Path file, byte[] content, boolean replace) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !replace) {
      throw new FileAlreadyExistsException(file.toString());
    }
    if (exists && !Files.isRegularFile(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder or a device");
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && Files.notExists(folder)) {
      throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
    }
    Path target = exists ? file.toRealPath() : file;
    Path draft =
        target.resolveSibling(
            draftPrefix(target)
                + Long.toHexString(ThreadLocalRandom.current().nextLong())
                + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
          channel.write(rest);
        }
        channel.force(true);
      }
      if (replace) {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } else {
        Files.move(draft, target);
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Removes the drafts of a file that a crash left. Nothing else may be writing the file. */
  public static void clearDrafts(Path file) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(
            Objects.requireNonNull(target.getParent()), draftPrefix(target) + "*.tmp")) {
      for (Path draft : drafts) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private static String draftPrefix(Path target) {
    return ".tailwise-"
        + Integer.toHexString(String.valueOf(target.getFileName()).hashCode())
        + "-";
  }
}
