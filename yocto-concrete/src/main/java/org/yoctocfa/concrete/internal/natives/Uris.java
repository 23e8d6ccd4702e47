package org.yoctocfa.concrete.internal.natives;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Percent-encoding. Null stands for a text that is malformed. */
final class Uris {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private Uris() {}

  static @Nullable String encode(String text, String kept) {
    StringBuilder result = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      int codePoint = text.codePointAt(at);
      at += Character.charCount(codePoint);
      if (StringNatives.isLoneSurrogate(codePoint)) {
        return null;
      } else if (isKept(codePoint, kept)) {
        result.appendCodePoint(codePoint);
      } else {
        for (byte unit : Character.toString(codePoint).getBytes(StandardCharsets.UTF_8)) {
          result.append('%').append(HEX.toHexDigits(unit));
        }
      }
    }
    return result.toString();
  }

  static @Nullable String decode(String text, String reserved) {
    StringBuilder result = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      if (text.charAt(at) != '%') {
        result.append(text.charAt(at++));
        continue;
      }
      int first = hex(text, at + 1, 2);
      byte[] units = new byte[first < 0xC0 ? 1 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4];
      for (int i = 0; i < units.length; i++, at += 3) {
        int unit = text.startsWith("%", at) ? hex(text, at + 1, 2) : -1;
        if (unit < 0) {
          return null;
        }
        units[i] = (byte) unit;
      }
      String decoded = new String(units, StandardCharsets.UTF_8);
      if (!Arrays.equals(decoded.getBytes(StandardCharsets.UTF_8), units)) {
        return null;
      }
      result.append(reserved.contains(decoded) ? text.substring(at - 3, at) : decoded);
    }
    return result.toString();
  }

  static String escape(String text) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isKept(c, "@*_+-./")) {
        result.append(c);
      } else {
        result.append(c < 256 ? "%" + HEX.toHexDigits((byte) c) : "%u" + HEX.toHexDigits(c));
      }
    }
    return result.toString();
  }

  static String unescape(String text) {
    StringBuilder result = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      boolean wide = text.startsWith("%u", at);
      int code = wide ? hex(text, at + 2, 4) : text.charAt(at) == '%' ? hex(text, at + 1, 2) : -1;
      result.append(code < 0 ? text.charAt(at) : (char) code);
      at += code < 0 ? 1 : wide ? 6 : 3;
    }
    return result.toString();
  }

  /** The value of that many hexadecimal digits, or -1. */
  static int hex(String text, int start, int count) {
    for (int i = start; i < start + count; i++) {
      if (i >= text.length() || !HexFormat.isHexDigit(text.charAt(i))) {
        return -1;
      }
    }
    return HexFormat.fromHexDigits(text, start, start + count);
  }

  private static boolean isKept(int codePoint, String kept) {
    return codePoint < 128
        && (Character.isLetterOrDigit(codePoint) || kept.indexOf(codePoint) >= 0);
  }
}
