package org.yoctocfa.concrete.internal.url;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The sets of characters that the parts of a URL percent-encode, beside controls and non-ASCII. */
public enum Percent {
  OPAQUE(""),
  FRAGMENT(" \"<>`"),
  QUERY(" \"#<>"),
  SPECIAL_QUERY(" \"#<>'"),
  PATH(" \"#<>?`{}"),
  FILE_PATH(" \"#<>?`{}%\\[]^|~"),
  USERINFO(" \"#<>?`{}/:;=@[\\]^|"),
  FORM("\"#<>?`{}/:;=@[\\]^|$%&+,!'()~");

  private static final int REPLACEMENT = 0xFFFD;

  private final String characters;

  Percent(String characters) {
    this.characters = characters;
  }

  public String encode(String text) {
    StringBuilder result = new StringBuilder();
    for (byte unit : utf8(text)) {
      if (unit < ' ' || unit == 0x7F || characters.indexOf(unit) >= 0) {
        result.append('%').append(HexFormat.of().withUpperCase().toHexDigits(unit));
      } else {
        result.append(this == FORM && unit == ' ' ? '+' : (char) unit);
      }
    }
    return result.toString();
  }

  /** Never fails: a stray percent sign stays, and bytes that are no UTF-8 are replaced. */
  public static String decode(String text) {
    byte[] bytes = utf8(text);
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    int at = 0;
    while (at < bytes.length) {
      boolean escape =
          bytes[at] == '%'
              && at + 2 < bytes.length
              && HexFormat.isHexDigit(bytes[at + 1])
              && HexFormat.isHexDigit(bytes[at + 2]);
      result.write(
          escape
              ? 16 * HexFormat.fromHexDigit(bytes[at + 1]) + HexFormat.fromHexDigit(bytes[at + 2])
              : bytes[at]);
      at += escape ? 3 : 1;
    }
    return result.toString(StandardCharsets.UTF_8);
  }

  private static byte[] utf8(String text) {
    StringBuilder wellFormed = new StringBuilder();
    while (wellFormed.length() < text.length()) {
      int c = text.codePointAt(wellFormed.length());
      wellFormed.appendCodePoint(Character.getType(c) == Character.SURROGATE ? REPLACEMENT : c);
    }
    return wellFormed.toString().getBytes(StandardCharsets.UTF_8);
  }
}
