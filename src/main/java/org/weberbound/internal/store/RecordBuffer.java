package org.weberbound.internal.store;

import java.nio.ByteBuffer;
import java.util.List;
import org.weberbound.internal.geometry.Box;

/** A growing buffer of big-endian numbers, whose end can be taken back. */
final class RecordBuffer {
  private ByteBuffer bytes = ByteBuffer.allocate(1 << 10);

  int size() {
    return bytes.position();
  }

  /** Returns an array that starts with the {@link #size()} bytes written. */
  byte[] array() {
    return bytes.array();
  }

  void truncate(int size) {
    bytes.position(size);
  }

  void putByte(int value) {
    room().put((byte) value);
  }

  void putShort(int value) {
    room().putShort((short) value);
  }

  void putInt(int value) {
    room().putInt(value);
  }

  void putLong(long value) {
    room().putLong(value);
  }

  void putFloat(float value) {
    room().putFloat(value);
  }

  void putDouble(double value) {
    room().putDouble(value);
  }

  void putList(List<Integer> values) {
    putInt(values.size());
    values.forEach(this::putInt);
  }

  void putBox(Box box) {
    putDouble(box.x0());
    putDouble(box.x1());
    putDouble(box.y0());
    putDouble(box.y1());
  }

  /** Runs {@code content}, and puts the length of what it adds in front of that. */
  void putWithLength(Runnable content) {
    putInt(0);
    int start = size();
    content.run();
    bytes.putInt(start - Integer.BYTES, size() - start);
  }

  private ByteBuffer room() {
    if (bytes.remaining() < Long.BYTES) {
      bytes = ByteBuffer.allocate(2 * bytes.capacity()).put(bytes.flip());
    }
    return bytes;
  }
}
