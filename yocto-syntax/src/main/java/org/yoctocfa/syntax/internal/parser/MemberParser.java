package org.yoctocfa.syntax.internal.parser;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Node.Member;
import org.yoctocfa.syntax.internal.tree.Node.Member.Kind;

/** Reads object literals and classes. */
final class MemberParser {
  private final Reading reading;
  private final Tokens tokens;

  MemberParser(Reading reading) {
    this.reading = reading;
    this.tokens = reading.tokens;
  }

  Expression objectLiteral() {
    int start = tokens.start();
    tokens.open(Token.OPEN_BRACE);
    List<Member> members = new ArrayList<>();
    while (!tokens.closes(Token.CLOSE_BRACE)) {
      members.add(tokens.at(Token.ELLIPSIS) ? spread() : member(tokens.start(), false, false));
      tokens.endItem(Token.CLOSE_BRACE);
    }
    return new Expression.ObjectLiteral(tokens.from(start), members);
  }

  private Member spread() {
    int start = tokens.start();
    tokens.next();
    Expression value = reading.expressions.assignment(true);
    Member member = new Member(tokens.from(start), Kind.SPREAD, null, value, false);
    if (tokens.at(Token.COMMA)) {
      reading.covers.noteCommaAfter(member);
    }
    return member;
  }

  Expression.ClassLiteral classLiteral(boolean needsName) {
    int start = tokens.start();
    boolean outer = reading.strict;
    reading.strict = true;
    tokens.next();
    Expression.Identifier name =
        needsName ? reading.bindings.name() : reading.bindings.optionalName();
    Expression parent = tokens.eat(Token.EXTENDS) ? reading.operands.operand() : null;
    tokens.open(Token.OPEN_BRACE);
    List<Member> members = new ArrayList<>();
    while (!tokens.closes(Token.CLOSE_BRACE)) {
      if (!tokens.eat(Token.SEMICOLON)) {
        members.add(classMember());
      }
    }
    reading.strict = outer;
    return new Expression.ClassLiteral(tokens.from(start), name, parent, members);
  }

  private Member classMember() {
    int start = tokens.start();
    Token next = tokens.atWord("static") ? tokens.peek().kind() : Token.END;
    boolean isStatic = startsKey(next) || next == Token.STAR || next == Token.OPEN_BRACE;
    if (isStatic) {
      tokens.next();
    }
    if (next == Token.OPEN_BRACE) {
      Expression block = reading.functions.staticBlock(start);
      return new Member(block.place(), Kind.STATIC_BLOCK, null, block, true);
    }
    Member member = member(start, true, isStatic);
    return member.kind() == Kind.METHOD && !isStatic && member.hasName("constructor")
        ? new Member(member.place(), Kind.CONSTRUCTOR, member.key(), member.value(), false)
        : member;
  }

  /** Reads a member from just after its {@code static}. */
  Member member(int start, boolean inClass, boolean isStatic) {
    int ownStart = tokens.start();
    boolean isAsync = eatAsync();
    boolean isGenerator = tokens.eat(Token.STAR);
    Kind kind = isAsync || isGenerator ? Kind.METHOD : accessorKind();
    String name = tokens.at(Token.NAME) ? tokens.value() : null;
    Node.Key key = inClass ? keyOrPrivateName() : key();
    if (kind == Kind.FIELD && !tokens.at(Token.OPEN_PAREN)) {
      return inClass ? field(start, key, isStatic) : property(start, key, name);
    }
    Expression.Function method = reading.functions.method(ownStart, isAsync, isGenerator);
    int count = method.rest() == null ? method.parameters().size() : -1;
    Errors.refuseIf(kind == Kind.GETTER && count != 0, method, "A getter takes no parameters");
    Errors.refuseIf(
        kind == Kind.SETTER && count != 1, method, "A setter takes exactly one parameter");
    return new Member(
        tokens.from(start), kind == Kind.FIELD ? Kind.METHOD : kind, key, method, isStatic);
  }

  private boolean eatAsync() {
    if (!tokens.atWord("async")) {
      return false;
    }
    Tokens.Ahead next = tokens.peek();
    return !next.startsLine()
        && (startsKey(next.kind()) || next.kind() == Token.STAR)
        && tokens.eatWord("async");
  }

  /** Takes {@code get} or {@code set}, unless it is itself the key. */
  private Kind accessorKind() {
    Kind kind =
        tokens.atWord("get") ? Kind.GETTER : tokens.atWord("set") ? Kind.SETTER : Kind.FIELD;
    if (kind == Kind.FIELD || !startsKey(tokens.peek().kind())) {
      return Kind.FIELD;
    }
    tokens.next();
    return kind;
  }

  private static boolean startsKey(Token token) {
    return token.isWord()
        || token == Token.STRING
        || token == Token.NUMBER
        || token == Token.OPEN_BRACKET
        || token == Token.PRIVATE_NAME;
  }

  private Member field(int start, Node.Key key, boolean isStatic) {
    Reading.Mode outer = reading.enterFunction(false, false);
    Expression value = tokens.eat(Token.ASSIGN) ? reading.expressions.assignment(true) : null;
    reading.restore(outer);
    tokens.endStatement();
    return new Member(tokens.from(start), Kind.FIELD, key, value, isStatic);
  }

  /** {@code name} is given if the key could stand for a variable. */
  private Member property(int start, Node.Key key, @Nullable String name) {
    if (name == null
        || !(tokens.at(Token.COMMA) || tokens.at(Token.CLOSE_BRACE) || tokens.at(Token.ASSIGN))) {
      tokens.expect(Token.COLON);
      Expression value = reading.expressions.assignment(true);
      return new Member(tokens.from(start), Kind.FIELD, key, value, false);
    }
    Expression.Identifier variable = new Expression.Identifier(key.place(), name);
    Expression value = variable;
    if (tokens.eat(Token.ASSIGN)) {
      Expression fallback = reading.expressions.assignment(true);
      value = new Expression.Assignment(tokens.from(start), "=", variable, fallback);
      reading.covers.noteShorthandDefault(value.place());
    }
    return new Member(value.place(), Kind.SHORTHAND, key, value, false);
  }

  Expression.PrivateName privateName() {
    String name = tokens.value();
    return new Expression.PrivateName(tokens.take(), name);
  }

  Node.Key keyOrPrivateName() {
    return tokens.at(Token.PRIVATE_NAME) ? plainKey(privateName()) : key();
  }

  Node.Key key() {
    if (tokens.kind().isWord()) {
      String name = tokens.value();
      return plainKey(new Expression.Literal(tokens.take(), name));
    } else if (tokens.at(Token.STRING) || tokens.at(Token.NUMBER)) {
      Expression.Literal name = reading.operands.literal();
      return plainKey(
          name.value() instanceof BigInteger big
              ? new Expression.Literal(name.place(), big.toString())
              : name);
    } else if (!tokens.at(Token.OPEN_BRACKET)) {
      throw tokens.expected("a property name");
    }
    tokens.open(Token.OPEN_BRACKET);
    Expression name = reading.expressions.assignment(true);
    tokens.close(Token.CLOSE_BRACKET);
    return new Node.Key(name.place(), name, true);
  }

  private static Node.Key plainKey(Expression name) {
    return new Node.Key(name.place(), name, false);
  }
}
