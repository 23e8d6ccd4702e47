package org.yoctocfa.concrete.internal.natives;

import java.nio.charset.StandardCharsets;

/** UTF-8 by the Encoding Standard, which replaces what is ill-formed differently from Java. */
final class Utf8 {
  private static final char REPLACEMENT = '\uFFFD';

  private Utf8() {}

  static byte[] encode(String text) {
    return wellFormed(text).getBytes(StandardCharsets.UTF_8);
  }

  /** With a replacement character for each surrogate that stands alone. */
  static String wellFormed(String text) {
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      result.appendCodePoint(Character.getType(c) == Character.SURROGATE ? REPLACEMENT : c);
    }
    return result.toString();
  }

  /** Each longest start of a character that goes wrong becomes one replacement character. */
  static String decode(byte[] bytes) {
    StringBuilder text = new StringBuilder(bytes.length);
    int at = 0;
    while (at < bytes.length) {
      int size = sizeAfter(bytes[at]);
      int end = endOfValid(bytes, at);
      int c = size == 1 ? bytes[at] : bytes[at] & (0x7F >> size);
      for (int i = at + 1; i < end; i++) {
        c = (c << 6) | (bytes[i] & 0x3F);
      }
      text.appendCodePoint(end - at == size ? c : REPLACEMENT);
      at = end;
    }
    return text.toString();
  }

  static boolean isValid(byte[] bytes) {
    for (int at = 0; at < bytes.length; at = endOfValid(bytes, at)) {
      if (endOfValid(bytes, at) - at != sizeAfter(bytes[at])) {
        return false;
      }
    }
    return true;
  }

  /** How many bytes at the end are a start of a character. */
  static int unfinished(byte[] bytes) {
    for (int count = 1; count <= Math.min(3, bytes.length); count++) {
      int at = bytes.length - count;
      if (sizeAfter(bytes[at]) > count && endOfValid(bytes, at) == bytes.length) {
        return count;
      }
    }
    return 0;
  }

  static boolean continues(byte b) {
    return (b & 0xC0) == 0x80;
  }

  /** The size of the character that a byte starts, or 0 if it starts none. */
  static int sizeAfter(byte first) {
    int b = first & 0xFF;
    return b < 0x80 ? 1 : b < 0xC2 ? 0 : b < 0xE0 ? 2 : b < 0xF0 ? 3 : b < 0xF5 ? 4 : 0;
  }

  /** The second byte rules out overlong forms, surrogates, and what lies beyond Unicode. */
  private static int endOfValid(byte[] bytes, int start) {
    int first = bytes[start] & 0xFF;
    int low = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
    int high = first == 0xED ? 0x9F : first == 0xF4 ? 0x8F : 0xBF;
    int limit = Math.min(bytes.length, start + sizeAfter(bytes[start]));
    int end = start + 1;
    while (end < limit && (bytes[end] & 0xFF) >= low && (bytes[end] & 0xFF) <= high) {
      end++;
      low = 0x80;
      high = 0xBF;
    }
    return end;
  }
}
