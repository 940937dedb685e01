package dev.tailwise.spark;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * Turns a task's result into bytes and back.
 *
 * <p>Every serializer of Spark carries a byte array, even Kryo when it refuses classes that were
 * not registered. The bytes are compressed, since Kryo limits a result to 64 MB by default.
 */
final class Packing {
  private Packing() {}

  static byte[] pack(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (ObjectOutputStream out =
        new ObjectOutputStream(
            new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater)))) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  static Object unpack(byte[] bytes) {
    try (ObjectInputStream in =
        new ObjectInputStream(
            new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes))))) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(
          "a task's result cannot be read; the driver and the executors need the same Tailwise", e);
    }
  }
}
