package org.yoctocfa.concrete.internal.machine;

import java.math.BigInteger;

/** How a number or a BigInt is laid out in bytes. */
public enum ElementType {
  INT8(1),
  UINT8(1),
  UINT8_CLAMPED(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  FLOAT32(4),
  FLOAT64(8),
  BIG_INT64(8),
  BIG_UINT64(8);

  private final int size;

  ElementType(int size) {
    this.size = size;
  }

  /** In bytes. */
  public int size() {
    return size;
  }

  public boolean isBig() {
    return this == BIG_INT64 || this == BIG_UINT64;
  }

  /** A Double, or a BigInteger if the type is big. */
  public Object read(byte[] bytes, int at, boolean littleEndian) {
    long bits = 0;
    for (int i = 0; i < size; i++) {
      bits = (bits << 8) | (bytes[at + (littleEndian ? size - 1 - i : i)] & 0xFF);
    }
    return switch (this) {
      case INT8 -> (double) (byte) bits;
      case INT16 -> (double) (short) bits;
      case INT32 -> (double) (int) bits;
      case UINT8, UINT8_CLAMPED, UINT16, UINT32 -> (double) bits;
      case FLOAT32 -> (double) Float.intBitsToFloat((int) bits);
      case FLOAT64 -> Double.longBitsToDouble(bits);
      case BIG_INT64 -> BigInteger.valueOf(bits);
      case BIG_UINT64 ->
          bits >= 0
              ? BigInteger.valueOf(bits)
              : BigInteger.valueOf(bits & Long.MAX_VALUE).setBit(63);
    };
  }

  /** Writes a Double, or a BigInteger if the type is big. */
  public void write(byte[] bytes, int at, boolean littleEndian, Object value) {
    long bits =
        switch (this) {
          case INT8, UINT8, INT16, UINT16, INT32, UINT32 ->
              Primitives.toInt32(((Double) value).doubleValue());
          case UINT8_CLAMPED -> (long) Math.rint(Math.min(Math.max((Double) value, 0), 255));
          case FLOAT32 -> Float.floatToIntBits(((Double) value).floatValue());
          case FLOAT64 -> Double.doubleToLongBits((Double) value);
          case BIG_INT64, BIG_UINT64 -> ((BigInteger) value).longValue();
        };
    for (int i = 0; i < size; i++, bits >>= 8) {
      bytes[at + (littleEndian ? i : size - 1 - i)] = (byte) bits;
    }
  }
}
