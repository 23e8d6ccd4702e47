package org.yoctocfa.concrete.internal.natives;

import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.BOOLEAN;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.LENGTH;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.NUMBER;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRING;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.UNDEFINED;
import static org.yoctocfa.concrete.internal.natives.Natives.effect;
import static org.yoctocfa.concrete.internal.natives.Natives.integer;
import static org.yoctocfa.concrete.internal.natives.Natives.number;
import static org.yoctocfa.concrete.internal.natives.Natives.opaque;
import static org.yoctocfa.concrete.internal.natives.Natives.orUndefined;
import static org.yoctocfa.concrete.internal.natives.Natives.pure;
import static org.yoctocfa.concrete.internal.natives.TypedArrayNatives.view;

import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.inspector.BinaryData;
import org.yoctocfa.concrete.internal.machine.JsTypedArray;
import org.yoctocfa.concrete.internal.natives.Natives.Definition;

/**
 * The natives of Buffer and of the decoders. They take any typed array as its bytes, and keep to
 * the part of a range that exists. An encoding is given by a valid name.
 */
final class BufferNatives {
  private BufferNatives() {}

  static @Nullable Definition find(String name) {
    return switch (name) {
      case "encodingName" ->
          pure((host, a) -> orUndefined(usualName((String) a[0])), STRING, UNDEFINED);
      case "encodedLength" ->
          pure((host, a) -> (double) encoding(a[1]).encode((String) a[0]).length, LENGTH);
      case "expectedLength" ->
          pure((host, a) -> (double) encoding(a[1]).expectedLength((String) a[0]), LENGTH);
      case "viewByteLength" -> opaque((host, a) -> (double) size(view(a[0])), LENGTH);
      case "encodeInto" ->
          opaque(
              (host, a) ->
                  encodeInto(
                      view(a[0]), (String) a[1], encoding(a[2]), integer(a[3]), integer(a[4])),
              LENGTH);
      case "decodeBytes" ->
          opaque((host, a) -> encoding(a[1]).decode(bytes(a[0], a[2], a[3])), STRING);
      case "unfinishedBytes" ->
          opaque((host, a) -> (double) encoding(a[1]).unfinished(bytes(a[0])), LENGTH);
      case "utf8Size" -> opaque((host, a) -> (double) Utf8.sizeAfter((byte) integer(a[0])), LENGTH);
      case "isUtf8" -> opaque((host, a) -> Utf8.isValid(bytes(a[0], a[1], a[2])), BOOLEAN);
      case "isAscii" -> opaque((host, a) -> isAscii(bytes(a[0])), BOOLEAN);
      case "copyBytes" ->
          opaque((host, a) -> put(view(a[0]), integer(a[1]), bytes(a[2], a[3], a[4])), LENGTH);
      case "repeatBytes" ->
          effect((host, a) -> repeat(view(a[0]), bytes(a[1]), integer(a[2]), integer(a[3])));
      case "compareBytes" ->
          opaque((host, a) -> compare(bytes(a[0], a[1], a[2]), bytes(a[3], a[4], a[5])), NUMBER);
      case "searchBytes" ->
          opaque((host, a) -> search(view(a[0]), bytes(a[1]), number(a[2]), integer(a[3])), NUMBER);
      case "swapBytes" -> effect((host, a) -> swap(view(a[0]), integer(a[1])));
      case "readInteger" ->
          opaque(
              (host, a) ->
                  readInteger(
                      view(a[0]), integer(a[1]), integer(a[2]), (Boolean) a[3], (Boolean) a[4]),
              NUMBER);
      case "writeInteger" ->
          effect(
              (host, a) ->
                  writeInteger(
                      view(a[0]),
                      integer(a[1]),
                      integer(a[2]),
                      (Boolean) a[3],
                      (long) number(a[4])));
      case "webEncoding" ->
          pure((host, a) -> orUndefined(WebEncodings.named((String) a[0])), STRING, UNDEFINED);
      case "isWellEncoded" ->
          opaque((host, a) -> WebEncodings.isValid(bytes(a[0]), encoding(a[1])), BOOLEAN);
      case "decodeForWeb" ->
          opaque(
              (host, a) -> WebEncodings.decode(bytes(a[0]), encoding(a[1]), (Boolean) a[2]),
              STRING);
      case "showBuffer" -> opaque((host, a) -> BinaryData.buffer(view(a[0])), STRING);
      case "toBase64" -> pure((host, a) -> orUndefined(toBase64((String) a[0])), STRING, UNDEFINED);
      case "fromBase64" ->
          pure((host, a) -> orUndefined(fromBase64((String) a[0])), STRING, UNDEFINED);
      default -> null;
    };
  }

  private static @Nullable String usualName(String name) {
    TextEncoding encoding = TextEncoding.named(name);
    return encoding == null ? null : encoding.usualName();
  }

  private static TextEncoding encoding(Object name) {
    return Objects.requireNonNullElse(TextEncoding.named((String) name), TextEncoding.UTF8);
  }

  private static int size(JsTypedArray array) {
    return array.length() * array.type().size();
  }

  private static byte[] bytes(Object array) {
    return bytes(array, 0.0, Double.POSITIVE_INFINITY);
  }

  /** A copy of a range. */
  private static byte[] bytes(Object value, Object start, Object end) {
    JsTypedArray array = view(value);
    int from = Math.max(integer(start), 0);
    int to = Math.min(integer(end), size(array));
    return from >= to
        ? new byte[0]
        : Arrays.copyOfRange(array.bytes(), array.offset() + from, array.offset() + to);
  }

  /** Gives the number of bytes that there was room for. */
  private static double put(JsTypedArray array, int at, byte[] bytes) {
    int count = Math.max(Math.min(bytes.length, size(array) - at), 0);
    if (count > 0) {
      System.arraycopy(bytes, 0, array.bytes(), array.offset() + at, count);
    }
    return count;
  }

  private static double encodeInto(
      JsTypedArray array, String text, TextEncoding encoding, int at, int most) {
    byte[] encoded = encoding.encode(text);
    int room = Math.max(Math.min(most, size(array) - at), 0);
    return put(array, at, Arrays.copyOf(encoded, encoding.fitting(encoded, room)));
  }

  private static void repeat(JsTypedArray array, byte[] pattern, int from, int to) {
    for (int i = from, end = Math.min(to, size(array)); i < end; i++) {
      array.bytes()[array.offset() + i] = pattern[(i - from) % pattern.length];
    }
  }

  private static double compare(byte[] left, byte[] right) {
    return Integer.signum(Arrays.compareUnsigned(left, right));
  }

  /** A negative start counts from the end, and a negative step searches backwards. */
  private static double search(JsTypedArray array, byte[] needle, double start, int step) {
    int size = size(array);
    double from = start < 0 ? start + size : start;
    if (needle.length == 0) {
      return Math.min(Math.max(from, 0), size);
    }
    int last = size - needle.length;
    int first = (int) (step > 0 ? Math.max(from, 0) : Math.min(from, last));
    for (int i = first - Math.floorMod(first, Math.abs(step)); i >= 0 && i <= last; i += step) {
      int at = array.offset() + i;
      if (Arrays.equals(array.bytes(), at, at + needle.length, needle, 0, needle.length)) {
        return i;
      }
    }
    return -1;
  }

  private static void swap(JsTypedArray array, int width) {
    byte[] bytes = array.bytes();
    for (int unit = array.offset(); unit + width <= array.offset() + size(array); unit += width) {
      for (int low = unit, high = unit + width - 1; low < high; low++, high--) {
        byte lower = bytes[low];
        bytes[low] = bytes[high];
        bytes[high] = lower;
      }
    }
  }

  private static double readInteger(
      JsTypedArray array, int at, int size, boolean littleEndian, boolean signed) {
    long bits = 0;
    for (int i = 0; i < size; i++) {
      byte next = array.bytes()[array.offset() + at + (littleEndian ? size - 1 - i : i)];
      bits = (bits << 8) | (i == 0 && signed ? next : next & 0xFF);
    }
    return (double) bits;
  }

  private static void writeInteger(
      JsTypedArray array, int at, int size, boolean littleEndian, long value) {
    for (int i = 0; i < size; i++) {
      array.bytes()[array.offset() + at + (littleEndian ? i : size - 1 - i)] =
          (byte) (value >> (8 * i));
    }
  }

  private static boolean isAscii(byte[] bytes) {
    for (byte b : bytes) {
      if (b < 0) {
        return false;
      }
    }
    return true;
  }

  /** As {@code btoa}: null if a character is not a byte. */
  private static @Nullable String toBase64(String text) {
    return text.chars().allMatch(c -> c <= 0xFF)
        ? TextEncoding.BASE64.decode(TextEncoding.LATIN1.encode(text))
        : null;
  }

  /** As {@code atob}: null if, white space aside, the text is not Base64. */
  private static @Nullable String fromBase64(String text) {
    try {
      return TextEncoding.LATIN1.decode(
          Base64.getDecoder().decode(text.replaceAll("[ \t\n\f\r]", "")));
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
