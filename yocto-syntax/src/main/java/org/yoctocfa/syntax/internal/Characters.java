package org.yoctocfa.syntax.internal;

/** JavaScript's classes of characters. */
public final class Characters {
  private Characters() {}

  public static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }

  public static boolean isSpace(int c) {
    return c == '\t'
        || c == 0x0B
        || c == '\f'
        || c == 0xFEFF
        || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  public static boolean startsName(int c) {
    return c == '$' || c == '_' || Unicode.isIdStart(c);
  }

  public static boolean continuesName(int c) {
    if (c < 128) {
      return (c >= 'a' && c <= 'z')
          || (c >= 'A' && c <= 'Z')
          || (c >= '0' && c <= '9')
          || c == '_'
          || c == '$';
    }
    return Unicode.isIdContinue(c);
  }

  /** Whether a text is an IdentifierName, as may follow a dot. */
  public static boolean isName(String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (!(i == 0 ? startsName(c) : continuesName(c))) {
        return false;
      }
      i += Character.charCount(c);
    }
    return !text.isEmpty();
  }

  /** The value of an ASCII digit in a radix, or -1. */
  public static int digit(int c, int radix) {
    return c < 128 ? Character.digit(c, radix) : -1;
  }

  /** The end of the well-formed Unicode escape whose backslash is at an offset, or -1. */
  public static int unicodeEscapeEnd(String text, int backslash) {
    if (!text.startsWith("u", backslash + 1)) {
      return -1;
    }
    boolean braced = text.startsWith("{", backslash + 2);
    int first = backslash + (braced ? 3 : 2);
    int at = first;
    int value = 0;
    while (at < text.length() && (braced || at < first + 4) && digit(text.charAt(at), 16) >= 0) {
      value = 16 * value + digit(text.charAt(at++), 16);
      if (value > Character.MAX_CODE_POINT) {
        return -1;
      }
    }
    if (braced) {
      return at > first && text.startsWith("}", at) ? at + 1 : -1;
    }
    return at == first + 4 ? at : -1;
  }

  /** The code point that the well-formed Unicode escape between two offsets stands for. */
  public static int unicodeEscape(String text, int backslash, int end) {
    int brace = text.charAt(backslash + 2) == '{' ? 1 : 0;
    return Integer.parseInt(text, backslash + 2 + brace, end - brace, 16);
  }
}
