package org.yoctocfa.concrete.internal.natives;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The ways in which Node turns text into bytes and back. None of them fails. */
enum TextEncoding {
  UTF8,
  UTF16LE,
  LATIN1,
  ASCII,
  BASE64,
  BASE64URL,
  HEX;

  private static final String BASE64_DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  /** By any of its names, in either case. */
  static @Nullable TextEncoding named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "utf8", "utf-8" -> UTF8;
      case "utf16le", "utf-16le", "ucs2", "ucs-2" -> UTF16LE;
      case "latin1", "binary" -> LATIN1;
      case "ascii" -> ASCII;
      case "base64" -> BASE64;
      case "base64url" -> BASE64URL;
      case "hex" -> HEX;
      default -> null;
    };
  }

  String usualName() {
    return name().toLowerCase(Locale.ROOT);
  }

  byte[] encode(String text) {
    return switch (this) {
      case UTF8 -> Utf8.encode(text);
      case UTF16LE -> codeUnits(text, 2);
      case LATIN1, ASCII -> codeUnits(text, 1);
      case BASE64, BASE64URL -> fromBase64(text);
      case HEX -> fromHex(text);
    };
  }

  String decode(byte[] bytes) {
    return switch (this) {
      case UTF8 -> Utf8.decode(bytes);
      case UTF16LE -> text(bytes, 2, 0xFFFF);
      case LATIN1 -> new String(bytes, StandardCharsets.ISO_8859_1);
      case ASCII -> text(bytes, 1, 0x7F);
      case BASE64 -> Base64.getEncoder().encodeToString(bytes);
      case BASE64URL -> Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
      case HEX -> HexFormat.of().formatHex(bytes);
    };
  }

  /** As {@code Buffer.byteLength}, which takes hex and Base64 to be well formed. */
  int expectedLength(String text) {
    return switch (this) {
      case UTF8, UTF16LE, LATIN1, ASCII -> encode(text).length;
      case HEX -> text.length() / 2;
      case BASE64, BASE64URL -> {
        int padding = text.length() > 2 && text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
        yield (text.length() - padding) * 3 / 4;
      }
    };
  }

  /** How many of the encoded bytes fit into some room, if no character is to be cut. */
  int fitting(byte[] encoded, int room) {
    int count = Math.min(encoded.length, room);
    while (this == UTF8 && count > 0 && count < encoded.length && Utf8.continues(encoded[count])) {
      count--;
    }
    return this == UTF16LE ? count & ~1 : count;
  }

  /** How many bytes at the end cannot be decoded until more have come. */
  int unfinished(byte[] bytes) {
    int length = bytes.length;
    return switch (this) {
      case UTF8 -> Utf8.unfinished(bytes);
      case UTF16LE -> {
        int odd = length % 2;
        yield length >= 2 && (bytes[length - odd - 1] & 0xFC) == 0xD8 ? odd + 2 : odd;
      }
      case BASE64, BASE64URL -> length % 3;
      case LATIN1, ASCII, HEX -> 0;
    };
  }

  private static byte[] codeUnits(String text, int size) {
    byte[] bytes = new byte[text.length() * size];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (text.charAt(i / size) >> (8 * (i % size)));
    }
    return bytes;
  }

  private static String text(byte[] bytes, int size, int mask) {
    char[] units = new char[bytes.length / size];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) (((bytes[i * size] & 0xFF) | (bytes[i * size + size - 1] << 8)) & mask);
    }
    return new String(units);
  }

  /** Takes both alphabets, skips what is in neither, and ends at the padding. */
  private static byte[] fromBase64(String text) {
    byte[] bytes = new byte[text.length() * 3 / 4];
    int count = 0;
    int bits = 0;
    int held = 0;
    for (int i = 0; i < text.length() && text.charAt(i) != '='; i++) {
      int c = text.charAt(i) & 0xFF;
      int digit = c == '-' ? 62 : c == '_' ? 63 : BASE64_DIGITS.indexOf(c);
      if (digit >= 0) {
        bits = (bits << 6) | digit;
        held += 6;
      }
      if (held >= 8) {
        held -= 8;
        bytes[count++] = (byte) (bits >> held);
      }
    }
    return Arrays.copyOf(bytes, count);
  }

  /** Ends at the first pair that is not two digits. */
  private static byte[] fromHex(String text) {
    int end = 0;
    while (end < text.length() && HexFormat.isHexDigit(text.charAt(end))) {
      end++;
    }
    return HexFormat.of().parseHex(text, 0, end & ~1);
  }
}
