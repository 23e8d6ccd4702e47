package org.yoctocfa.concrete.internal.natives;

import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What {@code TextDecoder} does differently from {@code Buffer}. */
final class WebEncodings {
  private WebEncodings() {}

  /** The name for a label: empty for an encoding that is not modelled, and null for none. */
  static @Nullable String named(String label) {
    String name = label.strip().toLowerCase(Locale.ROOT);
    return switch (name) {
      case "utf-8",
          "utf8",
          "unicode-1-1-utf-8",
          "unicode11utf8",
          "unicode20utf8",
          "x-unicode20utf8" ->
          "utf-8";
      case "utf-16le",
          "utf-16",
          "ucs-2",
          "unicode",
          "unicodefeff",
          "csunicode",
          "iso-10646-ucs-2" ->
          "utf-16le";
      case "latin1",
          "l1",
          "ascii",
          "us-ascii",
          "iso-8859-1",
          "iso8859-1",
          "iso88591",
          "iso_8859-1",
          "cp1252",
          "cp819",
          "windows-1252",
          "x-cp1252" ->
          "windows-1252";
      default -> isCharset(name) ? "" : null;
    };
  }

  private static boolean isCharset(String name) {
    return name.matches("[a-z0-9][a-z0-9_:.-]*") && Charset.isSupported(name);
  }

  static boolean isValid(byte[] bytes, TextEncoding encoding) {
    return switch (encoding) {
      case UTF8 -> Utf8.isValid(bytes);
      case UTF16LE -> decode(bytes, encoding, false).equals(encoding.decode(bytes));
      default -> true;
    };
  }

  static String decode(byte[] bytes, TextEncoding encoding, boolean dropsMark) {
    String text = encoding.decode(bytes);
    if (encoding == TextEncoding.UTF16LE) {
      text = Utf8.wellFormed(text) + (encoding.unfinished(bytes) == 1 ? "\uFFFD" : "");
    } else if (encoding == TextEncoding.LATIN1) {
      char[] characters = new String(bytes, Charset.forName("windows-1252")).toCharArray();
      for (int i = 0; i < characters.length; i++) {
        // The web reads the five bytes that Windows leaves out as Latin-1 does.
        characters[i] = characters[i] == '\uFFFD' ? text.charAt(i) : characters[i];
      }
      text = new String(characters);
    }
    return dropsMark && text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
