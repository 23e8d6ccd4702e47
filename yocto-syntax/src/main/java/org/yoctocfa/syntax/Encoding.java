package org.yoctocfa.syntax;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells from a file's bytes how its text was saved. */
final class Encoding {
  private static final int SAMPLE = 512;

  private Encoding() {}

  /** A text without its byte-order mark, and what the user should know of how it was read. */
  record Decoded(String text, List<String> warnings) {}

  static Decoded decode(String name, byte[] bytes) {
    Charset wide = wide(bytes);
    try {
      String text =
          (wide == null ? StandardCharsets.UTF_8 : wide)
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString();
      return new Decoded(withoutMark(text), List.of());
    } catch (CharacterCodingException e) {
      if (wide != null && bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE) {
        throw new SourceException(name + ": is damaged " + wide + " text; save it again as UTF-8");
      }
      return legacy(name, bytes);
    }
  }

  private static Decoded legacy(String name, byte[] bytes) {
    for (byte b : bytes) {
      if (b >= 0 && b < '\t') {
        throw new SourceException(name + ": is a binary file, not source text");
      }
    }
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    if (isMostlyUtf8(lenient)) {
      return new Decoded(
          withoutMark(lenient),
          List.of(name + ": some bytes are not UTF-8, and were read as U+FFFD"));
    }
    return new Decoded(
        new String(bytes, Charset.forName("windows-1252")),
        List.of(name + ": is not UTF-8, so it was read as Windows-1252"));
  }

  private static String withoutMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Text in a code page hardly ever forms a well-made UTF-8 sequence. */
  private static boolean isMostlyUtf8(String lenient) {
    long broken = lenient.chars().filter(c -> c == 0xFFFD).count();
    return lenient.startsWith("\uFEFF")
        || lenient.chars().filter(c -> c > 127).count() > 2 * broken;
  }

  /** UTF-16 or UTF-32: known by a mark, or else by the zero half of each ASCII character. */
  private static @Nullable Charset wide(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    int first = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
    if (first == 0xFEFF || first == 0xFFFE0000) {
      return Charset.forName("UTF-32");
    }
    char mark = ByteBuffer.wrap(bytes).getChar();
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return StandardCharsets.UTF_16;
    }
    int pairs = Math.min(bytes.length / 2, SAMPLE);
    int littleEndian = 0;
    int bigEndian = 0;
    for (int i = 0; i < 2 * pairs; i += 2) {
      littleEndian += bytes[i] >= '\t' && bytes[i + 1] == 0 ? 1 : 0;
      bigEndian += bytes[i] == 0 && bytes[i + 1] >= '\t' ? 1 : 0;
    }
    if (4 * Math.max(littleEndian, bigEndian) <= pairs) {
      return null;
    }
    return littleEndian > bigEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }
}
