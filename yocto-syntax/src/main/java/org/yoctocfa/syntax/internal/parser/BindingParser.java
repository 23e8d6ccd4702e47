package org.yoctocfa.syntax.internal.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;

/** Reads what is known beforehand to declare names: patterns, parameters and declarators. */
final class BindingParser {
  static final String REST_COMES_LAST = "A rest element must come last, with no comma after it";

  private final Reading reading;
  private final Tokens tokens;

  BindingParser(Reading reading) {
    this.reading = reading;
    this.tokens = reading.tokens;
  }

  /** The leading items of a list, and the rest element that may end it. */
  record Items(List<Pattern> leading, @Nullable Pattern rest) {}

  Expression.Identifier name() {
    if (!tokens.at(Token.NAME)) {
      throw tokens.kind().isWord()
          ? ReservedWords.reserved(tokens.value(), tokens.here())
          : tokens.expected("a name");
    }
    String name = tokens.value();
    return new Expression.Identifier(tokens.take(), name);
  }

  Expression.@Nullable Identifier optionalName() {
    return tokens.at(Token.NAME) ? name() : null;
  }

  Pattern pattern() {
    if (tokens.at(Token.OPEN_BRACKET)) {
      int start = tokens.start();
      Items items = items(Token.OPEN_BRACKET, Token.CLOSE_BRACKET);
      return new Pattern.OfArray(tokens.from(start), items.leading(), items.rest());
    }
    return tokens.at(Token.OPEN_BRACE) ? object() : name();
  }

  Items parameters() {
    return items(Token.OPEN_PAREN, Token.CLOSE_PAREN);
  }

  /** Reads from the keyword to the last declarator. */
  List<Node.Declarator> declarators(boolean allowsIn) {
    tokens.next();
    List<Node.Declarator> declarators = new ArrayList<>(2);
    do {
      int start = tokens.start();
      Pattern target = pattern();
      Expression initializer =
          tokens.eat(Token.ASSIGN) ? reading.expressions.assignment(allowsIn) : null;
      declarators.add(new Node.Declarator(tokens.from(start), target, initializer));
    } while (tokens.eat(Token.COMMA));
    return declarators;
  }

  private Items items(Token open, Token close) {
    tokens.open(open);
    List<Pattern> leading = new ArrayList<>();
    while (!tokens.closes(close)) {
      if (tokens.eat(Token.ELLIPSIS)) {
        return new Items(leading, last(pattern(), close));
      } else if (open == Token.OPEN_BRACKET && tokens.at(Token.COMMA)) {
        leading.add(new Pattern.Hole(tokens.emptyHere()));
      } else {
        leading.add(withDefault(tokens.start(), pattern()));
      }
      tokens.endItem(close);
    }
    return new Items(leading, null);
  }

  private Pattern last(Pattern rest, Token close) {
    Errors.refuseIf(tokens.at(Token.COMMA), rest, REST_COMES_LAST);
    tokens.close(close);
    return rest;
  }

  private Pattern withDefault(int start, Pattern target) {
    if (!tokens.eat(Token.ASSIGN)) {
      return target;
    }
    Expression fallback = reading.expressions.assignment(true);
    return new Pattern.WithDefault(tokens.from(start), target, fallback);
  }

  private Pattern object() {
    int start = tokens.start();
    tokens.open(Token.OPEN_BRACE);
    List<Node.PatternProperty> properties = new ArrayList<>();
    while (!tokens.closes(Token.CLOSE_BRACE)) {
      if (tokens.eat(Token.ELLIPSIS)) {
        Pattern rest = last(name(), Token.CLOSE_BRACE);
        return new Pattern.OfObject(tokens.from(start), properties, rest);
      }
      properties.add(property());
      tokens.endItem(Token.CLOSE_BRACE);
    }
    return new Pattern.OfObject(tokens.from(start), properties, null);
  }

  private Node.PatternProperty property() {
    int start = tokens.start();
    String name = tokens.at(Token.NAME) ? tokens.value() : null;
    Node.Key key = reading.members.key();
    Pattern target;
    if (name != null && !tokens.at(Token.COLON)) {
      target = withDefault(start, new Expression.Identifier(key.place(), name));
    } else {
      tokens.expect(Token.COLON);
      target = withDefault(tokens.start(), pattern());
    }
    return new Node.PatternProperty(tokens.from(start), key, target);
  }
}
