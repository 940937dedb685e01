package dev.tailwise.data.text;

/** A piece of a file. It ends at a line feed if it holds one. */
@SuppressWarnings("ArrayRecordComponent") // Blocks are told apart by identity of their bytes.
public record Block(byte[] bytes, int length) {
  public boolean endsLine() {
    return bytes[length - 1] == '\n';
  }
}
