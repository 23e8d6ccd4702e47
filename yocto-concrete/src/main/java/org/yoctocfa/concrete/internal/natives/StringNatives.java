package org.yoctocfa.concrete.internal.natives;

import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.BOOLEAN;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.CHARACTER;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.NUMBER;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRING;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRINGS;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.UNDEFINED;
import static org.yoctocfa.concrete.internal.natives.Natives.integer;
import static org.yoctocfa.concrete.internal.natives.Natives.number;
import static org.yoctocfa.concrete.internal.natives.Natives.opaque;
import static org.yoctocfa.concrete.internal.natives.Natives.orUndefined;
import static org.yoctocfa.concrete.internal.natives.Natives.picking;
import static org.yoctocfa.concrete.internal.natives.Natives.pure;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.concrete.internal.natives.Natives.Definition;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** The natives of String, and of the global functions on texts. */
final class StringNatives {
  private StringNatives() {}

  static @Nullable Definition find(String name) {
    return switch (name) {
      case "charAt" -> picking((host, a) -> charAt((String) a[0], a[1]), CHARACTER);
      case "charCodeAt" -> pure((host, a) -> charCodeAt((String) a[0], a[1]), NUMBER);
      case "codePointAt" -> pure((host, a) -> codePointAt((String) a[0], a[1]), NUMBER, UNDEFINED);
      case "fromCharCode" -> pure((host, a) -> String.valueOf((char) integer(a[0])), CHARACTER);
      case "fromCodePoint" -> pure((host, a) -> fromCodePoint(integer(a[0])), STRING);
      case "nextIndex" ->
          pure((host, a) -> nextIndex((String) a[0], number(a[1]), (Boolean) a[2]), NUMBER);
      case "includes" ->
          pure((host, a) -> indexOf((String) a[0], (String) a[1], a[2]) >= 0, BOOLEAN);
      case "indexOf" ->
          pure((host, a) -> (double) indexOf((String) a[0], (String) a[1], a[2]), NUMBER);
      case "lastIndexOf" ->
          pure((host, a) -> lastIndexOf((String) a[0], (String) a[1], a[2]), NUMBER);
      case "startsWith" ->
          pure((host, a) -> startsWith((String) a[0], (String) a[1], a[2]), BOOLEAN);
      case "endsWith" -> pure((host, a) -> endsWith((String) a[0], (String) a[1], a[2]), BOOLEAN);
      case "slice" -> picking((host, a) -> slice((String) a[0], a[1], a[2]), STRING);
      case "substr" -> picking((host, a) -> substr((String) a[0], a[1], a[2]), STRING);
      case "substring" -> picking((host, a) -> substring((String) a[0], a[1], a[2]), STRING);
      case "split" ->
          pure((host, a) -> split((String) a[0], (String) a[1], integer(a[2])), STRINGS);
      case "trim" -> pure((host, a) -> trim((String) a[0], (Boolean) a[1], (Boolean) a[2]), STRING);
      case "toLowerCase" ->
          pure((host, a) -> FinalSigma.settle((String) a[0]).toLowerCase(locale(a[1])), STRING);
      case "toUpperCase" -> pure((host, a) -> ((String) a[0]).toUpperCase(locale(a[1])), STRING);
      case "toWellFormed" -> pure((host, a) -> toWellFormed((String) a[0]), STRING);
      case "localeCompare" ->
          pure(
              (host, a) ->
                  (double)
                      new Collation((Boolean) a[2], (String) a[3])
                          .compare((String) a[0], (String) a[1]),
              NUMBER);
      case "isTooLong" -> pure((host, a) -> number(a[0]) > Primitives.MAX_STRING_LENGTH, BOOLEAN);
      case "arrayIndex" -> pure((host, a) -> (double) Primitives.arrayIndex((String) a[0]), NUMBER);
      case "encodeUri" ->
          pure(
              (host, a) -> orUndefined(Uris.encode((String) a[0], (String) a[1])),
              STRING,
              UNDEFINED);
      case "decodeUri" ->
          pure(
              (host, a) -> orUndefined(Uris.decode((String) a[0], (String) a[1])),
              STRING,
              UNDEFINED);
      case "escape" -> pure((host, a) -> Uris.escape((String) a[0]), STRING);
      case "unescape" -> pure((host, a) -> Uris.unescape((String) a[0]), STRING);
      // These two rely on the library's checks, which an analysis need not have followed.
      case "fill" -> opaque((host, a) -> fill((String) a[0], integer(a[1])), STRING);
      case "normalize" ->
          opaque(
              (host, a) ->
                  Normalizer.normalize((String) a[0], Normalizer.Form.valueOf((String) a[1])),
              STRING);
      default -> null;
    };
  }

  static String trim(String text, boolean left, boolean right) {
    int start = 0;
    int end = text.length();
    while (left && start < end && Primitives.isWhitespace(text.charAt(start))) {
      start++;
    }
    while (right && start < end && Primitives.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Whether a code point that {@link String#codePointAt} gave is half of a pair. */
  static boolean isLoneSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }

  private static String charAt(String text, Object index) {
    int at = integer(index);
    return at >= 0 && at < text.length() ? text.substring(at, at + 1) : "";
  }

  private static double charCodeAt(String text, Object index) {
    int at = integer(index);
    return at >= 0 && at < text.length() ? text.charAt(at) : Double.NaN;
  }

  private static Object codePointAt(String text, Object index) {
    int at = integer(index);
    return at >= 0 && at < text.length()
        ? (Object) (double) text.codePointAt(at)
        : Nullish.UNDEFINED;
  }

  private static String fromCodePoint(int codePoint) {
    return Character.isValidCodePoint(codePoint) ? Character.toString(codePoint) : "";
  }

  static double nextIndex(String text, double index, boolean unicode) {
    boolean inside = unicode && index >= 0 && index < text.length();
    return index + (inside ? Character.charCount(text.codePointAt((int) index)) : 1);
  }

  private static int indexOf(String text, String wanted, Object start) {
    return text.indexOf(wanted, position(text, start));
  }

  private static double lastIndexOf(String text, String wanted, Object start) {
    return text.lastIndexOf(
        wanted, Double.isNaN(number(start)) ? text.length() : position(text, start));
  }

  private static boolean startsWith(String text, String wanted, Object start) {
    return text.startsWith(wanted, position(text, start));
  }

  private static boolean endsWith(String text, String wanted, Object end) {
    return text.startsWith(wanted, position(text, end) - wanted.length());
  }

  private static String slice(String text, Object start, Object end) {
    int from = relativePosition(text, start);
    return text.substring(from, Math.max(from, relativePosition(text, end)));
  }

  private static String substr(String text, Object start, Object length) {
    int from = relativePosition(text, start);
    return text.substring(from, from + Math.min(position(text, length), text.length() - from));
  }

  private static String substring(String text, Object start, Object end) {
    int from = position(text, start);
    int to = position(text, end);
    return text.substring(Math.min(from, to), Math.max(from, to));
  }

  private static List<String> split(String text, String separator, int most) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    while (parts.size() < most && start <= text.length() - (separator.isEmpty() ? 1 : 0)) {
      int found = separator.isEmpty() ? start + 1 : text.indexOf(separator, start);
      int end = found < 0 ? text.length() : found;
      parts.add(text.substring(start, end));
      start = end + separator.length();
    }
    return parts;
  }

  private static String fill(String unit, int length) {
    return unit.isEmpty()
        ? ""
        : unit.repeat(length / unit.length()) + unit.substring(0, length % unit.length());
  }

  private static String toWellFormed(String text) {
    StringBuilder result = new StringBuilder(text.length());
    while (result.length() < text.length()) {
      int codePoint = text.codePointAt(result.length());
      result.appendCodePoint(isLoneSurrogate(codePoint) ? 0xFFFD : codePoint);
    }
    return result.toString();
  }

  private static Locale locale(Object tag) {
    return tag.equals("") ? Locale.ROOT : Locale.forLanguageTag((String) tag);
  }

  /** The cast to int truncates, saturates and takes NaN to 0, just as the standard asks. */
  private static int position(String text, Object index) {
    return Math.max(0, Math.min(integer(index), text.length()));
  }

  private static int relativePosition(String text, Object index) {
    return (int) NumberNatives.relativeIndex(number(index), text.length());
  }
}
