package org.yoctocfa.concrete.internal.natives;

import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.BIGINT;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.BOOLEAN;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.LENGTH;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.NUMBER;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRING;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRINGS;
import static org.yoctocfa.concrete.internal.natives.Natives.effect;
import static org.yoctocfa.concrete.internal.natives.Natives.integer;
import static org.yoctocfa.concrete.internal.natives.Natives.number;
import static org.yoctocfa.concrete.internal.natives.Natives.opaque;
import static org.yoctocfa.concrete.internal.natives.Natives.pure;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.machine.ByteBlock;
import org.yoctocfa.concrete.internal.machine.ElementType;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.JsTypedArray;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.concrete.internal.natives.Natives.Definition;

/**
 * The natives of array buffers and their views. The program may shrink a buffer after the library
 * has read a length, so those that take a range keep to the part that exists.
 */
final class TypedArrayNatives {
  private TypedArrayNatives() {}

  static @Nullable Definition find(String name) {
    return switch (name) {
      case "blockLength" -> opaque((host, a) -> (double) ByteBlock.of(a[0]).length(), LENGTH);
      case "resizeBlock" -> effect((host, a) -> ByteBlock.of(a[0]).resize(number(a[1])));
      case "transferBlock" ->
          effect((host, a) -> ByteBlock.of(a[0]).transferTo(ByteBlock.of(a[1])));
      case "shareBlock" -> effect((host, a) -> ByteBlock.of(a[1]).shareWith((JsObject) a[0]));
      case "copyBlock" ->
          effect(
              (host, a) ->
                  copyBlock(ByteBlock.of(a[0]), ByteBlock.of(a[1]), integer(a[2]), integer(a[3])));
      case "attachView" ->
          effect(
              (host, a) ->
                  view(a[0]).attach(ByteBlock.of(a[1]), type(a[2]), integer(a[3]), integer(a[4])));
      case "viewLength" -> opaque((host, a) -> (double) view(a[0]).length(), LENGTH);
      case "viewOffset" -> opaque((host, a) -> (double) view(a[0]).offset(), LENGTH);
      case "isOutOfBounds" -> opaque((host, a) -> view(a[0]).isOutOfBounds(), BOOLEAN);
      case "isNumericKey" -> pure((host, a) -> JsTypedArray.isElementKey(a[0]), BOOLEAN);
      case "propertyNames" ->
          opaque(
              (host, a) ->
                  view(a[0]).namedKeys().stream().filter(String.class::isInstance).toList(),
              STRINGS);
      case "storeElement" -> effect((host, a) -> view(a[0]).store(a[1], a[2]));
      case "copyElements" ->
          effect(
              (host, a) ->
                  copy(view(a[0]), integer(a[1]), view(a[2]), integer(a[3]), integer(a[4])));
      case "sliceElements" ->
          effect((host, a) -> slice(view(a[0]), view(a[1]), integer(a[2]), integer(a[3])));
      case "fillElements" ->
          effect((host, a) -> fill(view(a[0]), a[1], integer(a[2]), integer(a[3])));
      case "reverseElements" -> effect((host, a) -> reverse(view(a[0])));
      case "sortElements" -> effect((host, a) -> sort(view(a[0])));
      case "findElement" ->
          opaque(
              (host, a) -> indexOf(view(a[0]), a[1], integer(a[2]), integer(a[3]), (Boolean) a[4]),
              NUMBER);
      case "findLastElement" ->
          opaque((host, a) -> lastIndexOf(view(a[0]), a[1], integer(a[2])), NUMBER);
      case "joinElements" ->
          opaque((host, a) -> join(view(a[0]), integer(a[1]), (String) a[2]), STRING);
      case "readNumber" -> opaque((host, a) -> read(a), NUMBER);
      case "readBigInt" -> opaque((host, a) -> read(a), BIGINT);
      case "writeValue" ->
          effect(
              (host, a) -> type(a[1]).write(view(a[0]).bytes(), position(a), (Boolean) a[3], a[4]));
      default -> null;
    };
  }

  static JsTypedArray view(Object value) {
    return (JsTypedArray) value;
  }

  private static ElementType type(Object name) {
    return ElementType.valueOf((String) name);
  }

  /** Of the arguments: a view, a type, an offset in bytes, and whether it is little-endian. */
  private static Object read(Object[] a) {
    return type(a[1]).read(view(a[0]).bytes(), position(a), (Boolean) a[3]);
  }

  private static int position(Object[] a) {
    return view(a[0]).offset() + integer(a[2]);
  }

  private static void copyBlock(ByteBlock target, ByteBlock source, int from, int wanted) {
    int count = Math.min(wanted, source.length() - from);
    if (count > 0) {
      System.arraycopy(source.bytes(), from, target.bytes(), 0, count);
    }
  }

  /** As if all were read before any is written. */
  private static void copy(JsTypedArray target, int to, JsTypedArray source, int from, int wanted) {
    int count = Math.min(wanted, Math.min(source.length() - from, target.length() - to));
    if (count <= 0) {
      return;
    }
    ElementType type = source.type();
    int size = type.size();
    int start = source.offset() + from * size;
    if (type == target.type()) {
      System.arraycopy(
          source.bytes(), start, target.bytes(), target.offset() + to * size, count * size);
      return;
    }
    byte[] bytes = Arrays.copyOfRange(source.bytes(), start, start + count * size);
    for (int i = 0; i < count; i++) {
      target.set(to + i, type.read(bytes, i * size, true));
    }
  }

  /** One element after another, which shows if the two overlap. */
  private static void slice(JsTypedArray target, JsTypedArray source, int from, int wanted) {
    if (target.bytes() != source.bytes()) {
      copy(target, 0, source, from, wanted);
      return;
    }
    for (int i = 0; i < wanted && i < target.length() && from + i < source.length(); i++) {
      target.set(i, source.get(from + i));
    }
  }

  private static void fill(JsTypedArray array, Object value, int from, int to) {
    for (int i = from; i < to; i++) {
      array.set(i, value);
    }
  }

  private static void reverse(JsTypedArray array) {
    for (int low = 0, high = array.length() - 1; low < high; low++, high--) {
      Object lower = array.get(low);
      array.set(low, array.get(high));
      array.set(high, lower);
    }
  }

  /** Java orders doubles as the standard does: -0 before 0, and NaN last. */
  private static void sort(JsTypedArray array) {
    if (array.type().isBig()) {
      BigInteger[] sorted = new BigInteger[array.length()];
      Arrays.setAll(sorted, i -> (BigInteger) array.get(i));
      Arrays.sort(sorted);
      for (int i = 0; i < sorted.length; i++) {
        array.set(i, sorted[i]);
      }
    } else {
      double[] sorted = new double[array.length()];
      Arrays.setAll(sorted, i -> number(array.get(i)));
      Arrays.sort(sorted);
      for (int i = 0; i < sorted.length; i++) {
        array.set(i, sorted[i]);
      }
    }
  }

  private static double indexOf(
      JsTypedArray array, Object value, int from, int to, boolean findsNaN) {
    for (int i = from, end = Math.min(to, array.length()); i < end; i++) {
      Object element = array.get(i);
      if (Primitives.strictEquals(element, value) || (findsNaN && element.equals(value))) {
        return i;
      }
    }
    return -1;
  }

  private static double lastIndexOf(JsTypedArray array, Object value, int from) {
    for (int i = Math.min(from, array.length() - 1); i >= 0; i--) {
      if (Primitives.strictEquals(array.get(i), value)) {
        return i;
      }
    }
    return -1;
  }

  /** It stops once the text is longer than the machine allows. */
  private static String join(JsTypedArray array, int length, String separator) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length && text.length() <= Primitives.MAX_STRING_LENGTH; i++) {
      text.append(i == 0 ? "" : separator)
          .append(i < array.length() ? Primitives.toString(array.get(i)) : "");
    }
    return text.toString();
  }
}
