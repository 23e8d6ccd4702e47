package org.yoctocfa.syntax.internal.parser;

import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.Characters;

/**
 * Cuts a stretch of a source into tokens, one at a time. It takes every slash for an operator and
 * stops at a backtick: only the parser knows where a regular expression or a template goes on.
 */
final class Scanner {
  /** Zeros after the text, so that looking ahead needs no test of the bounds. */
  private static final int PADDING = 5;

  private final Source source;
  private final boolean allowsHtmlComments;
  private final char[] text;
  private final int length;

  /** The offset in the source of the first character of {@code text}. */
  private final int base;

  private final WordCache words;
  private int at;

  Token kind = Token.END;

  /** The name that a word stands for, or the spelling of an operator. */
  String value = "";

  int start;
  int end;
  boolean startsLine;

  Scanner(Source source, int from, int to, boolean allowsHtmlComments) {
    this.source = source;
    this.allowsHtmlComments = allowsHtmlComments;
    this.base = from;
    this.length = to - from;
    this.text = new char[length + PADDING];
    source.text().getChars(from, to, text, 0);
    this.words = new WordCache(length);
    if (text[0] == '#' && text[1] == '!') {
      skipLine();
    }
  }

  /** Goes on from an offset at which a token started. */
  void resumeAt(int offset) {
    at = offset - base;
  }

  void scan() {
    startsLine = at == 0;
    skipBlanks();
    start = base + at;
    char c = text[at];
    if (at == length) {
      kind = Token.END;
    } else if ((c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || c == '_'
        || c == '$'
        || c == '\\'
        || c > 127) {
      word();
    } else if (isDigit(c) || (c == '.' && isDigit(text[at + 1]))) {
      number();
    } else if (c == '"' || c == '\'') {
      string(c);
    } else if (c == '#') {
      privateName();
    } else {
      punctuator(c, text[at + 1], text[at + 2]);
    }
    end = base + at;
  }

  private void skipBlanks() {
    while (true) {
      char c = text[at];
      if (c == ' ' || c == '\t') {
        at++;
      } else if (c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029) {
        startsLine = true;
        at++;
      } else if (c == '/' && text[at + 1] == '*') {
        skipBlockComment();
      } else if ((c == '/' && text[at + 1] == '/') || ((c == '<' || c == '-') && isHtmlComment())) {
        skipLine();
      } else if ((c < ' ' || c > 127) && Characters.isSpace(c)) {
        at++;
      } else {
        return;
      }
    }
  }

  private boolean isHtmlComment() {
    boolean found =
        (text[at] == '<'
            ? text[at + 1] == '!' && text[at + 2] == '-' && text[at + 3] == '-'
            : startsLine && text[at + 1] == '-' && text[at + 2] == '>');
    if (found && !allowsHtmlComments) {
      throw error(base + at, "An HTML comment is not allowed in an ES module");
    }
    return found;
  }

  private void skipLine() {
    while (at < length && !Characters.endsLine(text[at])) {
      at++;
    }
  }

  private void skipBlockComment() {
    for (int i = at + 2; i < length; i++) {
      char c = text[i];
      if (c == '*' && text[i + 1] == '/') {
        at = i + 2;
        return;
      }
      startsLine |= c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
    }
    throw error(base + at, "Unterminated comment");
  }

  private void word() {
    int first = at;
    int hash = 0;
    char c = text[at];
    while ((c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '_'
        || c == '$') {
      hash = 31 * hash + c;
      c = text[++at];
    }
    if (c == '\\' || c > 127) {
      unusualWord(first);
    } else {
      WordCache.Word word = words.find(text, first, at - first, hash);
      value = word.name;
      kind = word.kind;
    }
  }

  /** A word with escapes, which is never a keyword, or with letters outside ASCII. */
  private void unusualWord(int first) {
    StringBuilder name = new StringBuilder().append(text, first, at - first);
    while (true) {
      int c = Character.codePointAt(text, at);
      int next = at + Character.charCount(c);
      boolean escape = c == '\\';
      if (escape) {
        next = Characters.unicodeEscapeEnd(source.text(), base + at) - base;
        c =
            next <= at || next > length
                ? 0
                : Characters.unicodeEscape(source.text(), base + at, base + next);
      }
      if (!(at == first ? Characters.startsName(c) : Characters.continuesName(c))) {
        if (escape) {
          throw error(base + at, "Invalid escape in a name");
        } else if (at == first) {
          throw unexpectedCharacter();
        }
        break;
      }
      name.appendCodePoint(c);
      at = next;
    }
    value = name.toString().intern();
    kind = value.length() == at - first ? Token.ofWord(value) : Token.NAME;
  }

  private void privateName() {
    int c = Character.codePointAt(text, at + 1);
    if (c != '\\' && !Characters.startsName(c)) {
      throw unexpectedCharacter();
    }
    at++;
    word();
    value = "#".concat(value).intern();
    kind = Token.PRIVATE_NAME;
  }

  /** Finds the end of a number. {@link Literals} checks its form. */
  private void number() {
    int first = at;
    int radix = text[at] == '0' ? Literals.radix(text[at + 1]) : 10;
    at += radix == 10 ? 0 : 2;
    skipDigits(radix);
    if (radix == 10 && !isLegacyOctal(first)) {
      if (text[at] == '.') {
        at++;
        skipDigits(10);
      }
      int sign = text[at + 1] == '+' || text[at + 1] == '-' ? 1 : 0;
      if ((text[at] == 'e' || text[at] == 'E') && isDigit(text[at + 1 + sign])) {
        at += 1 + sign;
        skipDigits(10);
      }
    }
    at += text[at] == 'n' ? 1 : 0;
    if (text[at] == '\\' || Characters.continuesName(Character.codePointAt(text, at))) {
      throw error(start, "A number cannot be followed directly by a name or a digit");
    }
    kind = Token.NUMBER;
  }

  private void skipDigits(int radix) {
    while (text[at] == '_'
        || (radix == 10 ? isDigit(text[at]) : Characters.digit(text[at], radix) >= 0)) {
      at++;
    }
  }

  private boolean isLegacyOctal(int first) {
    boolean octal = text[first] == '0' && at - first > 1;
    for (int i = first; octal && i < at; i++) {
      octal = text[i] <= '7';
    }
    return octal;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private void string(char quote) {
    for (at++; text[at] != quote; at++) {
      char c = text[at];
      if (at >= length || c == '\n' || c == '\r') {
        throw error(start, "Unterminated string literal");
      } else if (c == '\\') {
        at += text[at + 1] == '\r' && text[at + 2] == '\n' ? 2 : 1;
      }
    }
    at++;
    kind = Token.STRING;
  }

  /** Makes the current token, which starts with a slash, reach over a regular expression. */
  void extendOverRegExp() {
    boolean inClass = false;
    for (at = start - base + 1; inClass || text[at] != '/'; at++) {
      char c = text[at];
      at += c == '\\' ? 1 : 0;
      if (at >= length || Characters.endsLine(text[at])) {
        throw error(start, "Unterminated regular expression");
      }
      inClass = c == '[' || (inClass && c != ']');
    }
    at++;
    while (Characters.continuesName(text[at])) {
      at++;
    }
    end = base + at;
  }

  /**
   * Makes the current token, a backtick or a brace, reach over a piece of a template and what ends
   * it. Says whether that was the last piece.
   */
  boolean extendOverTemplatePiece() {
    while (text[at] != '`' && !(text[at] == '$' && text[at + 1] == '{')) {
      if (at >= length) {
        throw error(start, "Unterminated template");
      }
      at += text[at] == '\\' ? 2 : 1;
    }
    boolean last = text[at] == '`';
    at += last ? 1 : 2;
    end = base + at;
    return last;
  }

  private void punctuator(char c, char second, char third) {
    switch (c) {
      case '(' -> take(Token.OPEN_PAREN);
      case ')' -> take(Token.CLOSE_PAREN);
      case '[' -> take(Token.OPEN_BRACKET);
      case ']' -> take(Token.CLOSE_BRACKET);
      case '{' -> take(Token.OPEN_BRACE);
      case '}' -> take(Token.CLOSE_BRACE);
      case ',' -> take(Token.COMMA);
      case ';' -> take(Token.SEMICOLON);
      case ':' -> take(Token.COLON);
      case '`' -> take(Token.BACKTICK);
      case '~' -> take(Token.PREFIX, "~");
      case '.' -> take(second == '.' && third == '.' ? Token.ELLIPSIS : Token.DOT);
      case '=', '!' -> {
        if (second == '=') {
          take(
              Token.EQUALITY,
              c == '=' ? (third == '=' ? "===" : "==") : (third == '=' ? "!==" : "!="));
        } else if (c == '!') {
          take(Token.PREFIX, "!");
        } else {
          take(second == '>' ? Token.ARROW : Token.ASSIGN);
        }
      }
      case '?' -> {
        if (second == '?') {
          operator(Token.COALESCE);
        } else {
          take(second == '.' && !isDigit(third) ? Token.QUESTION_DOT : Token.QUESTION);
        }
      }
      case '+', '-' -> {
        if (second == c) {
          take(Token.UPDATE, c == '+' ? "++" : "--");
        } else {
          operator(c == '+' ? Token.PLUS : Token.MINUS);
        }
      }
      case '<', '>' -> {
        if (second == c) {
          operator(Token.SHIFT, c == '<' ? "<<" : third == '>' ? ">>>" : ">>");
        } else {
          take(
              Token.RELATION,
              c == '<' ? (second == '=' ? "<=" : "<") : (second == '=' ? ">=" : ">"));
        }
      }
      case '*' -> operator(second == '*' ? Token.POWER : Token.STAR);
      case '&' -> operator(second == '&' ? Token.AND : Token.BIT_AND);
      case '|' -> operator(second == '|' ? Token.OR : Token.BIT_OR);
      case '^' -> operator(Token.BIT_XOR);
      case '/' -> operator(Token.SLASH);
      case '%' -> operator(Token.PERCENT);
      default -> throw unexpectedCharacter();
    }
  }

  private void operator(Token token) {
    operator(token, token.spelling);
  }

  /** A binary operator, or the assignment that is made of it. */
  private void operator(Token token, String spelling) {
    if (text[at + spelling.length()] == '=') {
      take(Token.COMPOUND_ASSIGN, spelling.concat("=").intern());
    } else {
      take(token, spelling);
    }
  }

  private void take(Token token) {
    take(token, token.spelling);
  }

  private void take(Token token, String spelling) {
    kind = token;
    value = spelling;
    at += spelling.length();
  }

  private SourceException unexpectedCharacter() {
    int c = Character.codePointAt(text, at);
    int type = Character.getType(c);
    boolean visible =
        type != Character.CONTROL && type != Character.FORMAT && type != Character.SURROGATE;
    String shown = visible ? "'" + Character.toString(c) + "' " : "";
    return error(base + at, "Unexpected character " + shown + String.format("(U+%04X)", c));
  }

  private SourceException error(int offset, String reason) {
    return Errors.at(new Place(source, offset, offset), reason);
  }
}
