package dev.tailwise.data.workbook;

import dev.tailwise.data.text.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The parts of a zip file, none of which may unpack to more than the size that it declares. */
final class ZipParts implements Closeable {
  private final String file;
  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new LinkedHashMap<>();
  private final Set<String> opened = new HashSet<>();
  private long openedBytes;

  ZipParts(String file, Path path) throws IOException {
    this.file = file;
    zip = openZip(path);
    zip.stream()
        .filter(entry -> !entry.isDirectory())
        .forEach(entry -> entries.putIfAbsent(key(entry.getName()), entry));
  }

  List<String> names() {
    return entries.values().stream().map(ZipEntry::getName).toList();
  }

  boolean has(String name) {
    return entries.containsKey(key(name));
  }

  /** Opens a part whose content will be held in memory. */
  Xml held(String name) throws IOException {
    return new Xml(file, open(name, Limits.HELD_BYTES));
  }

  /** Opens a part that is read as it passes. */
  Xml streamed(String name) throws IOException {
    return new Xml(file, open(name, Limits.WORKBOOK_BYTES));
  }

  /** Opens a part's bytes. A part that is never opened, such as a picture, may have any size. */
  InputStream open(String name, long limit) throws IOException {
    ZipEntry entry = entries.get(key(name));
    if (entry == null) {
      throw new ZipException("a part is missing");
    }
    WorkbookFile.requireBelow(file, entry.getSize(), limit);
    openedBytes += opened.add(key(name)) ? entry.getSize() : 0;
    WorkbookFile.requireBelow(file, openedBytes, Limits.WORKBOOK_BYTES);
    return new AsDeclared(zip.getInputStream(entry), entry);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** Returns a name in the form that is compared. Programs differ in letter case and slashes. */
  static String key(String name) {
    String key = name.replace('\\', '/').replace("%20", " ").toLowerCase(Locale.ROOT);
    return key.startsWith("/") ? key.substring(1) : key;
  }

  private static ZipFile openZip(Path path) throws IOException {
    try {
      return new ZipFile(path.toFile(), StandardCharsets.UTF_8);
    } catch (ZipException e) {
      // The names may be in an old code page.
      return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    }
  }

  /** Holds a part to its declared size and checksum, neither of which Java checks. */
  private static final class AsDeclared extends CheckedInputStream {
    private final ZipEntry entry;
    private long total;

    AsDeclared(InputStream in, ZipEntry entry) {
      super(in, new CRC32());
      this.entry = entry;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      total += Math.max(count, 0);
      if (total > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
        throw new ZipException("a part is not as it is declared");
      }
      return count;
    }
  }
}
