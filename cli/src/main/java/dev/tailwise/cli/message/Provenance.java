package dev.tailwise.cli.message;

import dev.tailwise.report.document.Source;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/**
 * The files that a call has read, for the page that records it. Checksums are taken only if a page
 * is wanted.
 */
public final class Provenance {
  private final boolean wanted;
  private final List<Supplier<Source>> sources = new CopyOnWriteArrayList<>();

  public Provenance(boolean wanted) {
    this.wanted = wanted;
  }

  /** Notes a file that is about to be read. */
  public void add(Path file) {
    if (wanted) {
      Source source = Source.of(file);
      sources.add(() -> source);
    }
  }

  /** Returns a pipe, which can be read only once, with its bytes measured as they pass. */
  public InputStream add(String name, InputStream pipe) {
    if (!wanted) {
      return pipe;
    }
    Source.Meter meter = new Source.Meter(pipe);
    sources.add(() -> meter.source(name));
    return meter;
  }

  public List<Source> sources() {
    return sources.stream().map(Supplier::get).toList();
  }
}
