package org.yoctocfa.concrete.internal.natives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.tree.Nullish;

/**
 * Checks a JSON text, with Node's messages, and cuts it into tokens. A token is a bracket, {@code
 * true}, {@code false}, {@code null}, or a mark and the text of a name, a string or a number. The
 * outermost opening bracket is left out.
 */
final class JsonScanner {
  /** How much of the text a message shows on each side of the fault. */
  private static final int CONTEXT = 10;

  private static final char NAME = ':';
  private static final char STRING = '"';
  private static final char NUMBER = '#';

  private static final class Malformed extends Exception {
    private static final long serialVersionUID = 1L;

    Malformed(String message) {
      super(message, null, false, false);
    }
  }

  private final String text;
  private final List<String> tokens = new ArrayList<>();

  /** The closing bracket of each array and object that is open. */
  private final StringBuilder open = new StringBuilder();

  /** For each token that is a primitive, where its text starts and ends. */
  private int[] spans = {};

  private int at;
  private @Nullable String error;

  JsonScanner(String text) {
    this.text = text;
    try {
      do {
        value();
      } while (afterValue());
    } catch (Malformed e) {
      error = e.getMessage();
    }
  }

  @Nullable String error() {
    return error;
  }

  List<String> tokens() {
    return tokens;
  }

  /** The text of each token that is a primitive, at that token's index. */
  List<String> sources() {
    List<String> sources = new ArrayList<>();
    for (int i = 0; i < spans.length; i += 2) {
      sources.add(text.substring(spans[i], spans[i + 1]));
    }
    return sources;
  }

  /** The name that a token stands for, if any. */
  static @Nullable Object nameOf(String token) {
    return token.charAt(0) == NAME ? token.substring(1) : null;
  }

  /** The primitive that a token stands for, if any. */
  static @Nullable Object valueOf(String token) {
    return switch (token.charAt(0)) {
      case STRING -> token.substring(1);
      case NUMBER -> Primitives.toNumber(token.substring(1));
      case 't' -> true;
      case 'f' -> false;
      case 'n' -> Nullish.NULL;
      default -> null;
    };
  }

  /** Reads up to the end of the first value that holds no other. */
  private void value() throws Malformed {
    while (skipSpace() == '[' || peek() == '{') {
      boolean array = text.charAt(at++) == '[';
      if (!open.isEmpty()) {
        tokens.add(array ? "[" : "{");
      }
      open.append(array ? ']' : '}');
      if (skipSpace() == (array ? ']' : '}')) {
        return;
      } else if (!array) {
        name("Expected property name or '}'");
      }
    }
    int start = at;
    switch (peek()) {
      case '"' -> string(STRING);
      case 't' -> word("true");
      case 'f' -> word("false");
      case 'n' -> word("null");
      default -> number();
    }
    if (spans.length < 2 * tokens.size()) {
      spans = Arrays.copyOf(spans, 4 * tokens.size());
    }
    spans[2 * tokens.size() - 2] = start;
    spans[2 * tokens.size() - 1] = at;
  }

  /** Closes what ends here, and tells whether another value follows. */
  private boolean afterValue() throws Malformed {
    while (!open.isEmpty()) {
      char closing = open.charAt(open.length() - 1);
      skipSpace();
      if (accept(",")) {
        if (closing == '}') {
          name("Expected double-quoted property name");
        }
        return true;
      } else if (peek() != closing) {
        throw here(
            "Expected ',' or '"
                + closing
                + "' after "
                + (closing == ']' ? "array element" : "property value"));
      }
      at++;
      tokens.add(closing == ']' ? "]" : "}");
      open.setLength(open.length() - 1);
    }
    if (skipSpace() >= 0) {
      throw new Malformed("Unexpected non-whitespace character after JSON " + position());
    }
    return false;
  }

  private void name(String expected) throws Malformed {
    if (skipSpace() != '"') {
      throw here(expected);
    }
    string(NAME);
    skipSpace();
    if (!accept(":")) {
      throw here("Expected ':' after property name");
    }
  }

  private void string(char mark) throws Malformed {
    StringBuilder value = new StringBuilder().append(mark);
    at++;
    while (!accept("\"")) {
      if (peek() < ' ') {
        throw here(peek() < 0 ? "Unterminated string" : "Bad control character in string literal");
      }
      char c = text.charAt(at++);
      value.append(c == '\\' ? escape() : c);
    }
    tokens.add(value.toString());
  }

  private char escape() throws Malformed {
    int named = "btnfr\\\"/".indexOf(peek());
    if (named >= 0) {
      at++;
      return "\b\t\n\f\r\\\"/".charAt(named);
    } else if (!accept("u")) {
      throw peek() < 0 ? unexpected() : here("Bad escaped character");
    }
    for (int i = 0; i < 4; i++) {
      if (!accept("0123456789abcdefABCDEF")) {
        throw here("Bad Unicode escape");
      }
    }
    return (char) Uris.hex(text, at - 4, 4);
  }

  private void word(String word) throws Malformed {
    for (int i = 0; i < word.length(); i++, at++) {
      if (peek() != word.charAt(i)) {
        throw unexpected();
      }
    }
    tokens.add(word);
  }

  private void number() throws Malformed {
    int start = at;
    if (!accept("-") && !isDigit()) {
      throw unexpected();
    }
    if (!accept("0")) {
      digits("No number after minus sign");
    } else if (isDigit()) {
      throw unexpected();
    }
    if (accept(".")) {
      digits("Unterminated fractional number");
    }
    if (accept("eE")) {
      accept("+-");
      digits("Exponent part is missing a number");
    }
    tokens.add(NUMBER + text.substring(start, at));
  }

  private void digits(String missing) throws Malformed {
    if (!isDigit()) {
      throw here(missing);
    }
    while (isDigit()) {
      at++;
    }
  }

  private boolean isDigit() {
    return peek() >= '0' && peek() <= '9';
  }

  private boolean accept(String anyOf) {
    boolean found = at < text.length() && anyOf.indexOf(text.charAt(at)) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private int skipSpace() {
    while (peek() == ' ' || peek() == '\n' || peek() == '\r' || peek() == '\t') {
      at++;
    }
    return peek();
  }

  private int peek() {
    return at < text.length() ? text.charAt(at) : -1;
  }

  private Malformed here(String message) {
    return new Malformed(message + " in JSON " + position());
  }

  private String position() {
    String before = text.substring(0, at).replace("\r\n", "\n").replace('\r', '\n');
    long line = 1 + before.chars().filter(c -> c == '\n').count();
    return "at position "
        + at
        + " (line "
        + line
        + " column "
        + (before.length() - before.lastIndexOf('\n'))
        + ")";
  }

  private Malformed unexpected() {
    if (peek() < 0) {
      return new Malformed("Unexpected end of JSON input");
    } else if (isDigit() || peek() == '-' || peek() == '"') {
      return here(peek() == '"' ? "Unexpected string" : "Unexpected number");
    } else if (List.of("undefined", "NaN", "Infinity", "[object Object]").contains(text)) {
      return new Malformed("\"" + text + "\" is not valid JSON");
    }
    boolean whole = text.length() <= 2 * CONTEXT;
    boolean fromStart = whole || at < CONTEXT;
    boolean toEnd = whole || at >= text.length() - CONTEXT;
    String shown =
        text.substring(fromStart ? 0 : at - CONTEXT, toEnd ? text.length() : at + CONTEXT);
    return new Malformed(
        "Unexpected token '"
            + text.charAt(at)
            + "', "
            + (fromStart ? "\"" : "...\"")
            + shown
            + (toEnd ? "\"" : "\"...")
            + " is not valid JSON");
  }
}
