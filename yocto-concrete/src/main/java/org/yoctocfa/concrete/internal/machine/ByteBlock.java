package org.yoctocfa.concrete.internal.machine;

import java.util.Arrays;

/** The bytes of an ArrayBuffer or a SharedArrayBuffer. */
public final class ByteBlock {
  /** The size of the greatest buffer. The library refuses a larger one that a program asks for. */
  private static final int MAX_LENGTH = 1 << 28;

  /** Those beyond the length are zero: room to grow into. */
  private byte[] bytes = {};

  private int length;
  private boolean detached;

  /** The block of a buffer. */
  public static ByteBlock of(Object buffer) {
    return Companions.of(buffer, ByteBlock.class, ByteBlock::new);
  }

  /** The live bytes, of which {@link #length} are in use. */
  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return length;
  }

  public boolean isDetached() {
    return detached;
  }

  /** New bytes are zero. */
  public void resize(double size) {
    if (size > MAX_LENGTH) {
      throw Raise.rangeError("Array buffer allocation failed");
    }
    int newLength = (int) size;
    if (newLength > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(newLength, bytes.length + bytes.length / 2));
    } else if (newLength < length) {
      Arrays.fill(bytes, newLength, length, (byte) 0);
    }
    length = newLength;
  }

  /** Becomes the block of a second buffer, too. */
  public void shareWith(JsObject buffer) {
    buffer.setSlot(Companions.SLOT, this);
  }

  /** Hands its bytes to another block, and is detached from then on. */
  public void transferTo(ByteBlock heir) {
    heir.bytes = bytes;
    heir.length = length;
    bytes = new byte[0];
    length = 0;
    detached = true;
  }
}
