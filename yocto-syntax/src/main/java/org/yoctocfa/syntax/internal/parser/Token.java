package org.yoctocfa.syntax.internal.parser;

import java.util.HashMap;
import java.util.Map;

/** The kinds of token. A word that is reserved only in some places is a {@link #NAME}. */
enum Token {
  END,
  NAME,
  PRIVATE_NAME,
  NUMBER,
  STRING,
  /** Only the quote: the parser asks for each piece of a template. */
  BACKTICK("`"),
  OPEN_PAREN("("),
  CLOSE_PAREN(")"),
  OPEN_BRACKET("["),
  CLOSE_BRACKET("]"),
  OPEN_BRACE("{"),
  CLOSE_BRACE("}"),
  COMMA(","),
  SEMICOLON(";"),
  COLON(":"),
  DOT("."),
  ELLIPSIS("..."),
  QUESTION("?"),
  QUESTION_DOT("?."),
  ARROW("=>"),
  ASSIGN("="),
  /** Such as {@code +=}. */
  COMPOUND_ASSIGN,
  /** {@code ++} and {@code --}. */
  UPDATE,
  /** {@code !} and {@code ~}. */
  PREFIX,
  COALESCE("??", 1),
  OR("||", 1),
  AND("&&", 2),
  BIT_OR("|", 3),
  BIT_XOR("^", 4),
  BIT_AND("&", 5),
  EQUALITY("", 6),
  RELATION("", 7),
  SHIFT("", 8),
  PLUS("+", 9),
  MINUS("-", 9),
  STAR("*", 10),
  SLASH("/", 10),
  PERCENT("%", 10),
  POWER("**", 11),
  // The keywords come last.
  IN("in", 7),
  INSTANCEOF("instanceof", 7),
  BREAK("break"),
  CASE("case"),
  CATCH("catch"),
  CLASS("class"),
  CONST("const"),
  CONTINUE("continue"),
  DEBUGGER("debugger"),
  DEFAULT("default"),
  DELETE("delete"),
  DO("do"),
  ELSE("else"),
  ENUM("enum"),
  EXPORT("export"),
  EXTENDS("extends"),
  FALSE("false"),
  FINALLY("finally"),
  FOR("for"),
  FUNCTION("function"),
  IF("if"),
  IMPORT("import"),
  NEW("new"),
  NULL("null"),
  RETURN("return"),
  SUPER("super"),
  SWITCH("switch"),
  THIS("this"),
  THROW("throw"),
  TRUE("true"),
  TRY("try"),
  TYPEOF("typeof"),
  VAR("var"),
  VOID("void"),
  WHILE("while"),
  WITH("with");

  private static final Map<String, Token> KEYWORDS = keywords();

  /** Empty for a kind that has many. */
  final String spelling;

  /** How tightly it binds as a binary operator; 0 if it is none. */
  final int precedence;

  Token() {
    this("");
  }

  Token(String spelling) {
    this(spelling, 0);
  }

  Token(String spelling, int precedence) {
    this.spelling = spelling;
    this.precedence = precedence;
  }

  static Token ofWord(String word) {
    return KEYWORDS.getOrDefault(word, NAME);
  }

  /** Whether it is a name or a keyword, either of which may name a property. */
  boolean isWord() {
    return this == NAME || compareTo(IN) >= 0;
  }

  private static Map<String, Token> keywords() {
    Map<String, Token> keywords = new HashMap<>();
    for (Token token : values()) {
      if (token.compareTo(IN) >= 0) {
        keywords.put(token.spelling, token);
      }
    }
    return Map.copyOf(keywords);
  }
}
