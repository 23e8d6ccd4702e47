package org.yoctocfa.syntax.internal.parser;

import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.Keywords;
import com.google.javascript.jscomp.parsing.parser.Scanner;
import com.google.javascript.jscomp.parsing.parser.SourceFile;
import com.google.javascript.jscomp.parsing.parser.TemplateLiteralToken;
import com.google.javascript.jscomp.parsing.parser.Token;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.Comment;
import com.google.javascript.jscomp.parsing.parser.util.ErrorReporter;
import com.google.javascript.jscomp.parsing.parser.util.SourcePosition;
import com.google.javascript.jscomp.parsing.parser.util.SourceRange;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.SourceException;

/**
 * Closure's scanner, with its slips mended and its parser's work bounded: templates start at their
 * backtick, and words that only some code reserves are names elsewhere.
 */
final class Tokens extends Scanner {
  /** Each bracket costs Closure's parser some twenty frames. */
  private static final int MAX_BRACKETS = 10_000;

  /** Far deeper stacks fit, but each collection scans them, and a refusal would take a minute. */
  private static final int MAX_FRAMES = 6 * Nesting.MAX_DEPTH;

  private static final int TOKENS_BETWEEN_DEPTH_CHECKS = 100_000;

  private final Input input;
  private final Disguises disguises;
  private final List<Token> openBrackets = new ArrayList<>();
  private @Nullable Token last;
  private @Nullable Token beforeLast;

  private boolean scanning;

  // What the text has shown so far. Until then `let`, `await` and `yield` can safely be names.

  private boolean sawDoOrSwitch;
  private boolean sawAsyncCall;
  private boolean sawAsync;
  private boolean sawGenerator;

  /** The parser reads patterns and arrow parameters twice, so nesting them doubles its work. */
  private final long maxTokens;

  private long taken;

  Tokens(Input input, ErrorReporter reporter, SourceFile file, Disguises disguises) {
    super(reporter, new NoComments(), file, 0);
    this.input = input;
    this.disguises = disguises;
    this.maxTokens = 500_000 + 8L * input.text().length();
  }

  @Nullable Token last() {
    return last;
  }

  @Nullable Token beforeLast() {
    return beforeLast;
  }

  List<Token> openBrackets() {
    return openBrackets;
  }

  @Nullable Token innermostBracket() {
    return openBrackets.isEmpty() ? null : openBrackets.get(openBrackets.size() - 1);
  }

  @Override
  public Token peekToken(int index) {
    Token token = scanned(index);
    return switch (token.type) {
      case IMPLEMENTS, INTERFACE, PACKAGE, PRIVATE, PROTECTED, PUBLIC -> asName(token);
      case IDENTIFIER -> !sawAsync && isWord(token, "await") ? asName(token) : token;
      case POUND -> unlessPrivateName(token);
      case YIELD -> sawGenerator ? token : asName(token);
      case LET -> startsDeclaration(token, index) ? token : asName(token);
      case STATIC -> isModifier(token, index) ? token : asName(token);
      case TEMPLATE_HEAD, NO_SUBSTITUTION_TEMPLATE -> withBacktick(token.asTemplateLiteral());
      default -> token;
    };
  }

  private Token scanned(int index) {
    scanning = true;
    Token token = super.peekToken(index);
    scanning = false;
    return token;
  }

  /** To say where a token is wrong, Closure would scan the next one in the middle of it. */
  @Override
  public SourcePosition getPosition() {
    if (!scanning) {
      return super.getPosition();
    }
    return new SourcePosition(
        getFile(), (Integer) Internals.get(Scanner.class, "index", this), 0, 0);
  }

  @Override
  public Token nextToken() {
    Token token = peekToken(0);
    super.nextToken();
    if (++taken > maxTokens) {
      throw new SourceException(
          input.place(token.location),
          "Too complex to parse: arrow functions or patterns nest too deeply in default values");
    }
    if (taken % TOKENS_BETWEEN_DEPTH_CHECKS == 0
        && StackWalker.getInstance()
            .walk(frames -> frames.skip(MAX_FRAMES).findAny())
            .isPresent()) {
      throw Nesting.tooDeep(input.place(token.location));
    }
    disguises.note(token, last);
    switch (token.type) {
      case OPEN_PAREN, OPEN_SQUARE, OPEN_CURLY, TEMPLATE_HEAD -> open(token);
      case CLOSE_PAREN, CLOSE_SQUARE, CLOSE_CURLY -> close();
      case DO, SWITCH -> sawDoOrSwitch = true;
      case ARROW -> sawAsync |= sawAsyncCall;
      case STAR -> sawGenerator |= last != null && precedesGenerator(last.type);
      default -> {}
    }
    if (last != null && isWord(last, "async")) {
      sawAsync |= followsAsync(token.type);
      sawAsyncCall |= token.type == TokenType.OPEN_PAREN;
    }
    beforeLast = last;
    last = token;
    return token;
  }

  @Override
  public TemplateLiteralToken nextTemplateLiteralToken() {
    TemplateLiteralToken token = super.nextTemplateLiteralToken();
    if (token.type == TokenType.TEMPLATE_MIDDLE) {
      open(token);
    }
    return token;
  }

  @Override
  public void setPosition(SourcePosition position) {
    for (Token open = innermostBracket();
        open != null && open.getStart().offset >= position.offset;
        open = innermostBracket()) {
      close();
    }
    super.setPosition(position);
  }

  private void open(Token bracket) {
    if (openBrackets.size() == MAX_BRACKETS) {
      throw new SourceException(
          input.place(bracket.location),
          "Nested too deeply: the limit is " + MAX_BRACKETS + " brackets");
    }
    openBrackets.add(bracket);
  }

  private void close() {
    if (!openBrackets.isEmpty()) {
      disguises.noteClosed(openBrackets.remove(openBrackets.size() - 1));
    }
  }

  private Token unlessPrivateName(Token pound) {
    int next = pound.location.end.offset;
    if (next < input.text().length() && Characters.startsName(input.text().codePointAt(next))) {
      throw input.unsupported(input.place(pound.location), "private names");
    }
    return pound;
  }

  /** Whether {@code static} stands as it does before a member of a class. */
  private boolean isModifier(Token word, int index) {
    Token before = index == 0 ? last : scanned(index - 1);
    if (before == null) {
      return false;
    }
    boolean startsMember =
        switch (before.type) {
          case OPEN_CURLY, CLOSE_CURLY, SEMI_COLON -> true;
          case IDENTIFIER,
              NUMBER,
              STRING,
              CLOSE_PAREN,
              CLOSE_SQUARE,
              SLASH,
              TRUE,
              FALSE,
              NULL,
              THIS,
              TEMPLATE_HEAD,
              NO_SUBSTITUTION_TEMPLATE,
              PLUS_PLUS,
              MINUS_MINUS ->
              before.getStart().line < word.getStart().line;
          default ->
              Keywords.isKeyword(before.type) && before.getStart().line < word.getStart().line;
        };
    TokenType next = scanned(index + 1).type;
    return startsMember
        && switch (next) {
          case IDENTIFIER, STRING, NUMBER, BIGINT, OPEN_SQUARE, OPEN_CURLY, STAR, POUND -> true;
          default -> Keywords.isKeyword(next);
        };
  }

  /** In {@code if (a) let} before a line break, where no declaration can stand, it is a name. */
  private boolean startsDeclaration(Token let, int index) {
    Token next = scanned(index + 1);
    Token before = index == 0 ? last : scanned(index - 1);
    boolean isBody =
        before != null
            && !sawDoOrSwitch
            && before.getStart().line == let.getStart().line
            && (before.type == TokenType.CLOSE_PAREN
                || before.type == TokenType.COLON
                || before.type == TokenType.ELSE);
    return startsBinding(next.type)
        && !(isBody
            && next.type != TokenType.OPEN_SQUARE
            && next.getStart().line > let.getStart().line);
  }

  private static boolean startsBinding(TokenType type) {
    return type == TokenType.IDENTIFIER
        || type == TokenType.OPEN_SQUARE
        || type == TokenType.OPEN_CURLY
        || (Keywords.isKeyword(type) && type != TokenType.IN && type != TokenType.INSTANCEOF);
  }

  private static boolean precedesGenerator(TokenType type) {
    return switch (type) {
      case FUNCTION, OPEN_CURLY, CLOSE_CURLY, COMMA, SEMI_COLON, STATIC -> true;
      default -> false;
    };
  }

  private static boolean followsAsync(TokenType type) {
    return switch (type) {
      case FUNCTION, IDENTIFIER, OPEN_SQUARE, STAR -> true;
      default -> false;
    };
  }

  private static boolean isWord(Token token, String word) {
    return token instanceof IdentifierToken name && name.value.equals(word);
  }

  /**
   * Names are read from the text, so the token needs only a value that means nothing to Closure.
   */
  private static Token asName(Token word) {
    return new IdentifierToken(word.location, "name");
  }

  private static Token withBacktick(TemplateLiteralToken token) {
    SourcePosition late = token.location.start;
    SourcePosition start =
        new SourcePosition(late.source, late.offset - 1, late.line, late.column - 1);
    return new TemplateLiteralToken(
        token.type,
        token.value,
        token.errorMessage,
        token.errorLevel,
        token.errorPosition,
        new SourceRange(start, token.location.end));
  }

  private static final class NoComments implements Scanner.CommentRecorder {
    @Override
    public void recordComment(Comment.Type type, SourceRange range, String value) {}
  }
}
