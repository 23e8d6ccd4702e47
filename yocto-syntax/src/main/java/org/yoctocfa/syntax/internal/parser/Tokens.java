package org.yoctocfa.syntax.internal.parser;

import java.util.Arrays;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;

/** The parser's view of the tokens: it looks at one, takes it, or says why it does not fit. */
final class Tokens {
  private static final int MAX_BRACKETS = 10_000;
  private static final int LONGEST_QUOTED_NAME = 40;

  private final Source source;
  private final Scanner current;
  private int previousStart;
  private int previousEnd;

  /** Where each bracket that is still open stands. */
  private int[] brackets = new int[16];

  private int openBrackets;

  Tokens(Source source, int from, int to, boolean module) {
    this.source = source;
    this.current = new Scanner(source, from, to, !module);
    this.previousStart = from;
    this.previousEnd = from;
    current.scan();
  }

  /** What the parser needs to know of the token after the current one. */
  record Ahead(Token kind, boolean startsLine) {}

  Token kind() {
    return current.kind;
  }

  String value() {
    return current.value;
  }

  int start() {
    return current.start;
  }

  boolean startsLine() {
    return current.startsLine;
  }

  boolean at(Token kind) {
    return current.kind == kind;
  }

  /** Whether the token is this name, written without escapes. */
  boolean atWord(String word) {
    return current.kind == Token.NAME
        && current.end - current.start == word.length()
        && current.value.equals(word);
  }

  Ahead peek() {
    int start = current.start;
    boolean startsLine = current.startsLine;
    current.scan();
    Ahead ahead = new Ahead(current.kind, current.startsLine);
    current.resumeAt(start);
    current.scan();
    current.startsLine = startsLine;
    return ahead;
  }

  void next() {
    previousStart = current.start;
    previousEnd = current.end;
    current.scan();
  }

  /** Takes the token, and gives its place. */
  Place take() {
    Place place = here();
    next();
    return place;
  }

  boolean eat(Token kind) {
    boolean found = current.kind == kind;
    if (found) {
      next();
    }
    return found;
  }

  boolean eatWord(String word) {
    return atWord(word) && eat(Token.NAME);
  }

  void expect(Token kind) {
    if (!eat(kind)) {
      throw expected("'" + kind.spelling + "'");
    }
  }

  void expectWord(String word) {
    if (!eatWord(word)) {
      throw expected("'" + word + "'");
    }
  }

  void open(Token bracket) {
    if (current.kind == bracket) {
      noteBracket(current.start);
    }
    expect(bracket);
  }

  private void noteBracket(int offset) {
    if (openBrackets == MAX_BRACKETS) {
      throw new SourceException(
          here(), "Nested too deeply: the limit is " + MAX_BRACKETS + " brackets");
    }
    if (openBrackets == brackets.length) {
      brackets = Arrays.copyOf(brackets, 2 * openBrackets);
    }
    brackets[openBrackets++] = offset;
  }

  void close(Token bracket) {
    expect(bracket);
    openBrackets--;
  }

  /** Takes a closing bracket, if it comes next. */
  boolean closes(Token bracket) {
    boolean found = eat(bracket);
    openBrackets -= found ? 1 : 0;
    return found;
  }

  /** Takes the comma after an item of a list, which the last item needs none of. */
  void endItem(Token closingBracket) {
    if (current.kind != closingBracket) {
      expect(Token.COMMA);
    }
  }

  /** Whether a semicolon comes next, or would be inserted. */
  boolean atStatementEnd() {
    return current.startsLine || at(Token.SEMICOLON) || at(Token.CLOSE_BRACE) || at(Token.END);
  }

  void endStatement() {
    if (!eat(Token.SEMICOLON) && !atStatementEnd()) {
      throw unexpected();
    }
  }

  /** Takes the regular expression that starts at the current slash. */
  Place takeRegExp() {
    current.extendOverRegExp();
    return take();
  }

  /** The text of a piece of a template, between its delimiters. */
  record Piece(Place place, boolean last) {}

  /** Takes the first piece of a template, or the piece after a substitution. */
  Piece takeTemplatePiece(boolean first) {
    if (!first) {
      if (!at(Token.CLOSE_BRACE)) {
        throw expected("'}'");
      }
      openBrackets--;
    }
    boolean last = current.extendOverTemplatePiece();
    Place place = new Place(source, current.start + 1, current.end - (last ? 1 : 2));
    if (!last) {
      noteBracket(place.end());
    }
    next();
    return new Piece(place, last);
  }

  Place here() {
    return new Place(source, current.start, current.end);
  }

  Place emptyHere() {
    return new Place(source, current.start, current.start);
  }

  /** From an offset to the end of the last token taken. */
  Place from(int start) {
    return new Place(source, start, previousEnd);
  }

  SourceException unexpected() {
    return misfit("");
  }

  SourceException expected(String what) {
    return misfit("; expected " + what);
  }

  private SourceException misfit(String hint) {
    if (at(Token.END)) {
      return Errors.at(
          from(previousEnd), "Unexpected end of input" + (openBrackets == 0 ? hint : unclosed()));
    }
    Place previous = from(previousStart);
    boolean operand =
        kind().isWord() || at(Token.STRING) || at(Token.NUMBER) || at(Token.OPEN_BRACE);
    if (operand && previous.text().equals("await")) {
      return Errors.misplacedAwait(previous);
    } else if (operand && previous.text().equals("yield")) {
      return Errors.at(
          previous, "'yield' is only allowed in a generator, and needs parentheses as an operand");
    }
    String found = here().text();
    String what =
        switch (current.kind) {
          case STRING -> "string";
          case NUMBER -> "number";
          case BACKTICK -> "template";
          default -> found.length() > LONGEST_QUOTED_NAME ? "name" : "'" + found + "'";
        };
    return Errors.at(here(), "Unexpected " + what + hint);
  }

  private String unclosed() {
    int offset = brackets[openBrackets - 1];
    Place open = new Place(source, offset, offset + (source.text().charAt(offset) == '$' ? 2 : 1));
    return "; the '" + open.text() + "' on line " + open.line() + " is not closed";
  }
}
