package org.yoctocfa.syntax.internal.regexp;

/** A position in the text of a pattern. */
final class Cursor {
  /** A fault of the pattern. */
  static final class Invalid extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Invalid(String reason) {
      super(reason, null, false, false);
    }
  }

  static final int END = -1;

  /** Far below what would overflow Java's stack. */
  private static final int DEEPEST = 250;

  final String text;
  final boolean unicode;
  int at;
  private int depth;

  Cursor(String text, boolean unicode) {
    this.text = text;
    this.unicode = unicode;
  }

  int peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  boolean isAt(String anyOf) {
    return at < text.length() && anyOf.indexOf(text.charAt(at)) >= 0;
  }

  /** Notes the start of a group or a nested class. */
  void descend() {
    if (++depth > DEEPEST) {
      throw new Invalid("Regular expression too large");
    }
  }

  void ascend() {
    depth--;
  }

  boolean startsWith(String word) {
    return text.startsWith(word, at);
  }

  boolean accept(String word) {
    boolean found = text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  /** Takes a character; a surrogate pair is one only if {@code whole}. */
  int next(boolean whole) {
    int character = whole ? text.codePointAt(at) : text.charAt(at);
    at += Character.charCount(character);
    return character;
  }

  /** Takes up to {@code most} digits, and gives their value, saturated; -1 if there are none. */
  int digits(int radix, int most) {
    int start = at;
    long value = 0;
    while (at - start < most && peek() < 128 && Character.digit(peek(), radix) >= 0) {
      value = Math.min(value * radix + Character.digit(next(false), radix), Integer.MAX_VALUE);
    }
    return at == start ? -1 : (int) value;
  }

  /** Takes exactly that many hexadecimal digits, or else nothing and gives -1. */
  int hex(int count) {
    int start = at;
    int value = digits(16, count);
    if (at - start < count) {
      at = start;
      return -1;
    }
    return value;
  }

  /** Without the flag {@code u}, the standard's Annex B reads many a fault as plain text. */
  void refuseIfUnicode(String reason) {
    if (unicode) {
      throw new Invalid(reason);
    }
  }
}
