package dev.tailwise.data.text;

import dev.tailwise.message.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into blocks, which may be read ahead of their turn. Buffers are used again. */
public final class Blocks {
  /** A block that is not read ahead is small, so that the fast lane can soon take over. */
  private static final int SMALL_SIZE = 1 << 14;

  /** Java passes a larger read through a buffer that it must first allocate. */
  private static final int LARGEST_READ = 1 << 16;

  private final String file;
  private final InputStream in;
  private final int size;
  private final boolean live;
  private final Deque<Block> ahead = new ArrayDeque<>();
  private final Deque<byte[]> spare = new ArrayDeque<>();
  private byte[] carried = {};

  private boolean ended;

  /** With live data, a block is whatever has arrived. */
  public Blocks(String file, InputStream in, int size, boolean live) {
    this.file = file;
    this.in = in;
    this.size = size;
    this.live = live;
  }

  /** Reads a block beyond those that wait for their turn, or returns null at the end. */
  public @Nullable Block readAhead() {
    Block block = read(size);
    if (block != null) {
      ahead.add(block);
    }
    return block;
  }

  /** Returns the number of blocks that were read ahead and are not yet taken. */
  public int waiting() {
    return ahead.size();
  }

  /** Returns the next block in order, or null at the end. */
  @Nullable Block take() {
    return ahead.isEmpty() ? read(Math.min(size, SMALL_SIZE + carried.length)) : ahead.poll();
  }

  /** Takes back the buffer of a block that nothing reads any more. */
  public void release(Block block) {
    if (block.bytes().length == size) {
      spare.add(block.bytes());
    }
  }

  private @Nullable Block read(int capacity) {
    if (ended && carried.length == 0) {
      return null;
    }
    byte[] bytes = capacity < size || spare.isEmpty() ? new byte[capacity] : spare.pop();

    System.arraycopy(carried, 0, bytes, 0, carried.length);
    int length = carried.length;
    try {
      while (!ended && length < bytes.length) {
        int count = in.read(bytes, length, Math.min(bytes.length - length, LARGEST_READ));
        ended = count < 0;
        length += Math.max(count, 0);
        if (live && count > 0 && cut(bytes, length) > 0) {
          break;
        }
      }
    } catch (IOException e) {
      throw Refusal.unreadable(file, e);
    }
    int cut = ended ? length : cut(bytes, length);
    int end = cut == 0 ? length : cut;
    carried = Arrays.copyOfRange(bytes, end, length);
    return end == 0 ? null : new Block(bytes, end);
  }

  /** Returns the place after the last line feed, or else after the last ASCII byte, or else 0. */
  private static int cut(byte[] bytes, int length) {
    int ascii = 0;
    for (int end = length; end > 0; end--) {
      if (bytes[end - 1] == '\n') {
        return end;
      }
      ascii = ascii == 0 && bytes[end - 1] >= 0 ? end : ascii;
    }
    return ascii;
  }
}
