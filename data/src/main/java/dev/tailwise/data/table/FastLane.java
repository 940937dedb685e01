package dev.tailwise.data.table;

import dev.tailwise.data.text.Block;
import dev.tailwise.data.text.Blocks;
import dev.tailwise.data.text.CsvLines;
import dev.tailwise.rows.scan.RowSink;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the blocks of a large file as bytes, in parallel.
 *
 * <p>Each block is scanned on the guess that it starts with a row. The results are merged in the
 * file's order, and one is used only if the block before it did end with a row. A block that holds
 * anything unusual, a fault included, is left to Commons CSV, which reads on until one of its rows
 * ends a block. So every message comes from that one reader.
 */
final class FastLane<S extends RowSink<S>> implements AutoCloseable {
  private record Scan<S>(S sink, ByteRow rows) {}

  private record Pending<S>(Block block, CompletableFuture<Optional<Scan<S>>> scan) {}

  private final CsvLines csv;
  private final Supplier<ByteRow> scanners;
  private final Supplier<S> sinks;
  private final int threads;
  private final Deque<Pending<S>> pending = new ArrayDeque<>();
  private @Nullable ExecutorService pool;

  FastLane(CsvLines csv, Supplier<ByteRow> scanners, Supplier<S> sinks, int threads) {
    this.csv = csv;
    this.scanners = scanners;
    this.sinks = sinks;
    this.threads = threads;
  }

  /** Merges blocks into the sink, up to the end of the file or to one that it cannot read. */
  void run(S sink, InputWarnings inputWarnings, SummaryRows summaries) {
    Blocks blocks = csv.blocks();
    while (pending.size() > blocks.waiting()) {
      Pending<S> readSlowly = pending.remove();
      await(readSlowly);
      blocks.release(readSlowly.block());
    }
    while (readAhead(blocks)) {
      Optional<Scan<S>> scan = await(pending.element());
      if (scan.isEmpty()) {
        return;
      }
      ByteRow rows = scan.get().rows();
      Block block = pending.element().block();
      long before = csv.linesRead();
      if (summaries.watches(before + rows.line())) {
        if (rows.hasLabel(block, summaries::mayBeSummary)) {
          return;
        }
        byte[] copy = Arrays.copyOf(block.bytes(), block.length());
        summaries.passOver(() -> scanners.get().lines(copy, before), copy.length);
      }
      scan.get().sink().shiftLines(before);
      sink.merge(scan.get().sink());
      rows.report(inputWarnings, summaries, before);
      csv.skipBlock(rows.line());
      blocks.release(pending.remove().block());
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }

  /** Keeps every thread supplied, and returns whether any block is left. */
  private boolean readAhead(Blocks blocks) {
    while (pending.size() < threads + 2) {
      Block block = blocks.readAhead();
      if (block == null) {
        break;
      }
      pool = pool == null ? Executors.newFixedThreadPool(threads) : pool;
      pending.add(new Pending<>(block, CompletableFuture.supplyAsync(() -> scan(block), pool)));
    }
    return !pending.isEmpty();
  }

  private Optional<Scan<S>> scan(Block block) {
    try {
      S sink = sinks.get();
      ByteRow rows = scanners.get();
      return block.endsLine() && rows.scan(block, sink)
          ? Optional.of(new Scan<>(sink, rows))
          : Optional.empty();
    } catch (IllegalArgumentException fault) {
      // The other reader takes the block, meets the same fault in its place, and reports it.
      return Optional.empty();
    }
  }

  private Optional<Scan<S>> await(Pending<S> next) {
    try {
      return next.scan().join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof OutOfMemoryError memory) {
        throw memory;
      }
      throw e;
    }
  }
}
