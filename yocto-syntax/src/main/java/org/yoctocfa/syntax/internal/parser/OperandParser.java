package org.yoctocfa.syntax.internal.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** Reads primary expressions, and the calls, accesses and templates that follow them. */
final class OperandParser {
  private final Reading reading;
  private final Tokens tokens;

  OperandParser(Reading reading) {
    this.reading = reading;
    this.tokens = reading.tokens;
  }

  /** What the standard calls a left-hand-side expression, or an arrow where one may start. */
  Expression operand() {
    return operand(true);
  }

  private Expression operand(boolean allowsCalls) {
    int mark = reading.nesting.enter();
    int start = tokens.start();
    Expression node = primary(allowsCalls);
    return reading.nesting.leave(
        mark,
        ExpressionParser.isBareArrow(node, start) ? node : suffixes(node, start, allowsCalls));
  }

  private Expression suffixes(Expression first, int start, boolean allowsCalls) {
    Expression node = first;
    boolean chain = false;
    while (true) {
      boolean optional = tokens.at(Token.QUESTION_DOT);
      if (optional) {
        Errors.refuseIf(!allowsCalls, node, "An optional chain after 'new' needs parentheses");
        tokens.next();
        chain = true;
      }
      if (tokens.at(Token.OPEN_PAREN) && allowsCalls) {
        reading.nesting.sink();
        List<Expression> arguments = arguments();
        node = new Expression.Call(tokens.from(start), node, arguments, optional);
      } else if (tokens.at(Token.BACKTICK)) {
        Errors.refuseIf(chain, node, "An optional chain cannot be the tag of a template");
        reading.nesting.sink();
        node = template(start, node);
      } else if (optional || tokens.at(Token.OPEN_BRACKET) || tokens.at(Token.DOT)) {
        reading.nesting.sink();
        Node.Key key = accessKey(optional);
        Errors.refuseIf(
            node instanceof Expression.Super && key.isPrivate(),
            key,
            "'super' has no private members");
        node = new Expression.Access(tokens.from(start), node, key, optional);
      } else {
        return chain ? new Expression.Chain(node.place(), node) : node;
      }
    }
  }

  private Node.Key accessKey(boolean optional) {
    if (tokens.at(Token.OPEN_BRACKET)) {
      Expression name = reading.expressions.enclosed(Token.OPEN_BRACKET, Token.CLOSE_BRACKET);
      return new Node.Key(name.place(), name, true);
    }
    if (!optional) {
      tokens.next();
    }
    if (!tokens.kind().isWord() && !tokens.at(Token.PRIVATE_NAME)) {
      throw tokens.expected("a name");
    }
    return reading.members.keyOrPrivateName();
  }

  private Expression primary(boolean allowsCalls) {
    return switch (tokens.kind()) {
      case NAME -> nameOrArrow();
      case STRING, NUMBER -> literal();
      case THIS -> new Expression.This(tokens.take());
      case TRUE -> new Expression.Literal(tokens.take(), true);
      case FALSE -> new Expression.Literal(tokens.take(), false);
      case NULL -> new Expression.Literal(tokens.take(), Nullish.NULL);
      case OPEN_PAREN -> parenthesizedOrArrow();
      case OPEN_BRACKET -> array();
      case OPEN_BRACE -> reading.members.objectLiteral();
      case FUNCTION -> reading.functions.function(false);
      case CLASS -> reading.members.classLiteral(false);
      case NEW -> construction();
      case BACKTICK -> template(tokens.start(), null);
      case SUPER -> superKeyword(allowsCalls);
      case IMPORT -> importKeyword(allowsCalls);
      case SLASH, COMPOUND_ASSIGN -> regExp();
      default -> throw tokens.unexpected();
    };
  }

  /** A string or a number. */
  Expression.Literal literal() {
    Place place = tokens.here();
    Object value =
        tokens.at(Token.STRING)
            ? Literals.string(place, reading.strict)
            : Literals.number(place, reading.strict);
    tokens.next();
    return new Expression.Literal(place, value);
  }

  private Expression regExp() {
    if (!tokens.value().startsWith("/")) {
      throw tokens.unexpected();
    }
    Place place = tokens.takeRegExp();
    String text = place.text();
    int slash = text.lastIndexOf('/');
    return new Expression.RegExp(place, text.substring(1, slash), text.substring(slash + 1));
  }

  private Expression nameOrArrow() {
    int start = tokens.start();
    boolean mayBeArrow = reading.expressions.mayStartArrow();
    boolean allowsIn = reading.expressions.arrowAllowsIn();
    boolean async = tokens.atWord("async");
    if (async && reading.functions.atAsyncFunction()) {
      return reading.functions.function(false);
    }
    Expression.Identifier name = reading.bindings.name();
    if (!mayBeArrow) {
      return name;
    } else if (tokens.at(Token.ARROW)) {
      return reading.functions.arrow(start, List.of(name), false, allowsIn);
    } else if (!async || tokens.startsLine()) {
      return name;
    } else if (tokens.at(Token.NAME)) {
      return reading.functions.arrow(start, List.of(reading.bindings.name()), true, allowsIn);
    } else if (tokens.at(Token.OPEN_PAREN)) {
      List<Expression> arguments = arguments();
      return tokens.at(Token.ARROW)
          ? reading.functions.arrow(start, arguments, true, allowsIn)
          : new Expression.Call(tokens.from(start), name, arguments, false);
    }
    return name;
  }

  private Expression parenthesizedOrArrow() {
    int start = tokens.start();
    boolean mayBeArrow = reading.expressions.mayStartArrow();
    boolean allowsIn = reading.expressions.arrowAllowsIn();
    tokens.open(Token.OPEN_PAREN);
    int innerStart = tokens.start();
    List<Expression> items = new ArrayList<>(1);
    boolean onlyParameters = false;
    do {
      if (tokens.at(Token.CLOSE_PAREN)) {
        onlyParameters = true;
        break;
      }
      onlyParameters |= tokens.at(Token.ELLIPSIS);
      items.add(item());
    } while (tokens.eat(Token.COMMA));
    Place inner = tokens.from(innerStart);
    tokens.close(Token.CLOSE_PAREN);
    if (tokens.at(Token.ARROW)) {
      if (!mayBeArrow) {
        throw Errors.at(tokens.from(start), "An arrow function needs parentheses as an operand");
      }
      return reading.functions.arrow(start, items, false, allowsIn);
    } else if (onlyParameters) {
      throw Errors.at(tokens.from(start), "These parameters are not followed by '=>'");
    }
    Expression node = items.size() == 1 ? items.get(0) : new Expression.Sequence(inner, items);
    reading.covers.noteParentheses(node);
    return node;
  }

  private List<Expression> arguments() {
    tokens.open(Token.OPEN_PAREN);
    List<Expression> arguments = new ArrayList<>(3);
    while (!tokens.closes(Token.CLOSE_PAREN)) {
      arguments.add(item());
      tokens.endItem(Token.CLOSE_PAREN);
    }
    return arguments;
  }

  private Expression array() {
    int start = tokens.start();
    tokens.open(Token.OPEN_BRACKET);
    List<Expression> elements = new ArrayList<>();
    while (!tokens.closes(Token.CLOSE_BRACKET)) {
      elements.add(tokens.at(Token.COMMA) ? new Expression.Elision(tokens.emptyHere()) : item());
      tokens.endItem(Token.CLOSE_BRACKET);
    }
    return new Expression.ArrayLiteral(tokens.from(start), elements);
  }

  /** An argument or an element, which may be spread. */
  private Expression item() {
    int start = tokens.start();
    if (!tokens.eat(Token.ELLIPSIS)) {
      return reading.expressions.assignment(true);
    }
    Expression argument = reading.expressions.assignment(true);
    Expression spread = new Expression.Spread(tokens.from(start), argument);
    if (tokens.at(Token.COMMA)) {
      reading.covers.noteCommaAfter(spread);
    }
    return spread;
  }

  private Expression construction() {
    int start = tokens.start();
    tokens.next();
    if (tokens.eat(Token.DOT)) {
      tokens.expectWord("target");
      return new Expression.NewTarget(tokens.from(start));
    }
    Expression callee = operand(false);
    List<Expression> arguments = tokens.at(Token.OPEN_PAREN) ? arguments() : List.of();
    return new Expression.New(tokens.from(start), callee, arguments);
  }

  private Expression superKeyword(boolean allowsCalls) {
    Expression node = new Expression.Super(tokens.take());
    Errors.refuseIf(
        !(tokens.at(Token.DOT)
            || tokens.at(Token.OPEN_BRACKET)
            || (allowsCalls && tokens.at(Token.OPEN_PAREN))),
        node,
        "'super' must be called, or have a property read");
    return node;
  }

  private Expression importKeyword(boolean allowsCalls) {
    int start = tokens.start();
    tokens.next();
    if (tokens.eat(Token.DOT)) {
      tokens.expectWord("meta");
      if (!reading.module) {
        throw Errors.onlyInModule(tokens.from(start), "import.meta");
      }
      return new Expression.ImportMeta(tokens.from(start));
    }
    List<Expression> arguments = arguments();
    Place place = tokens.from(start);
    if (!allowsCalls) {
      throw Errors.at(place, "'import()' is not a constructor");
    } else if (arguments.isEmpty() || arguments.size() > 2) {
      throw Errors.at(place, "'import()' takes a specifier, and perhaps options");
    }
    for (Expression argument : arguments) {
      Errors.refuseIf(
          argument instanceof Expression.Spread, argument, "'import()' takes no spread");
    }
    return new Expression.ImportCall(
        place, arguments.get(0), arguments.size() == 2 ? arguments.get(1) : null);
  }

  private Expression template(int start, @Nullable Expression tag) {
    List<Place> pieces = new ArrayList<>();
    List<Expression> expressions = new ArrayList<>();
    while (true) {
      Tokens.Piece piece = tokens.takeTemplatePiece(pieces.isEmpty());
      pieces.add(piece.place());
      if (piece.last()) {
        break;
      }
      expressions.add(reading.expressions.expression(true));
    }
    List<String> strings = new ArrayList<>(pieces.size());
    if (tag == null) {
      for (Place piece : pieces) {
        strings.add(Literals.cooked(piece.text(), piece, false));
      }
      return new Expression.Template(tokens.from(start), strings, expressions);
    }
    List<@Nullable String> cooked = new ArrayList<>(pieces.size());
    for (Place piece : pieces) {
      cooked.add(cookedIfWellFormed(piece));
      strings.add(piece.text().replace("\r\n", "\n").replace('\r', '\n'));
    }
    return new Expression.TaggedTemplate(tokens.from(start), tag, cooked, strings, expressions);
  }

  private static @Nullable String cookedIfWellFormed(Place piece) {
    try {
      return Literals.cooked(piece.text(), piece, false);
    } catch (SourceException malformedEscape) {
      return null;
    }
  }
}
