package org.yoctocfa.syntax.internal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;

/** Expressions. Operators are spelled as in the source. */
public sealed interface Expression extends Node {
  record Identifier(Place place, String name) implements Expression, Pattern {}

  /** The value is a Double, a BigInteger, a String, a Boolean or {@link Nullish#NULL}. */
  record Literal(Place place, Object value) implements Expression {}

  record RegExp(Place place, String pattern, String flags) implements Expression {}

  /** There is one more cooked string than there are expressions. */
  record Template(Place place, List<String> strings, List<Expression> expressions)
      implements Expression {}

  /**
   * There is one more string than there are expressions. A string with a malformed escape has no
   * cooked value.
   */
  record TaggedTemplate(
      Place place,
      Expression tag,
      List<@Nullable String> cooked,
      List<String> raw,
      List<Expression> expressions)
      implements Expression {}

  /** Only as the name of a key, or in {@link PrivateIn}. The name includes its {@code #}. */
  record PrivateName(Place place, String name) implements Expression {}

  /** {@code #name in object}. */
  record PrivateIn(Place place, PrivateName name, Expression object) implements Expression {}

  /** {@code yield*} delegates. */
  record Yield(Place place, @Nullable Expression argument, boolean delegates)
      implements Expression {}

  record Await(Place place, Expression argument) implements Expression {}

  record ImportMeta(Place place) implements Expression {}

  record ImportCall(Place place, Expression specifier, @Nullable Expression options)
      implements Expression {}

  record This(Place place) implements Expression {}

  /** Only as a callee, or as the object of an access. */
  record Super(Place place) implements Expression {}

  record NewTarget(Place place) implements Expression {}

  record ArrayLiteral(Place place, List<Expression> elements) implements Expression {}

  /** Only as an element of an array literal. */
  record Elision(Place place) implements Expression {}

  /** Only as an element of an array literal, or an argument. */
  record Spread(Place place, Expression argument) implements Expression {}

  record ObjectLiteral(Place place, List<Node.Member> members) implements Expression {}

  /**
   * Any function. A method's place is its whole member but for {@code static}. The body is a block,
   * or an arrow's expression. {@code strict} counts the enclosing code too.
   */
  record Function(
      Place place,
      Form form,
      @Nullable Identifier name,
      List<Pattern> parameters,
      @Nullable Pattern rest,
      Node body,
      boolean strict,
      boolean isAsync,
      boolean isGenerator)
      implements Expression {
    /** A function that is neither async nor a generator. */
    public Function(
        Place place,
        Form form,
        @Nullable Identifier name,
        List<Pattern> parameters,
        @Nullable Pattern rest,
        Node body,
        boolean strict) {
      this(place, form, name, parameters, rest, body, strict, false, false);
    }

    public enum Form {
      FUNCTION,
      ARROW,
      METHOD,
      /** The body of {@code static {}}, which has variables of its own as a function does. */
      STATIC_BLOCK
    }

    /** Whether the parameters are all plain names, with no default and no rest. */
    public boolean hasSimpleParameters() {
      for (Pattern parameter : parameters) {
        if (!(parameter instanceof Identifier)) {
          return false;
        }
      }
      return rest == null;
    }
  }

  record ClassLiteral(
      Place place,
      @Nullable Identifier name,
      @Nullable Expression parent,
      List<Node.Member> members)
      implements Expression {}

  record Unary(Place place, String operator, Expression argument) implements Expression {}

  record Update(Place place, String operator, boolean prefix, Pattern target)
      implements Expression {}

  record Binary(Place place, String operator, Expression left, Expression right)
      implements Expression {}

  /** {@code &&}, {@code ||} and {@code ??}. */
  record Logical(Place place, String operator, Expression left, Expression right)
      implements Expression {}

  record Assignment(Place place, String operator, Pattern target, Expression value)
      implements Expression {}

  record Conditional(Place place, Expression test, Expression consequent, Expression alternate)
      implements Expression {}

  record Sequence(Place place, List<Expression> expressions) implements Expression {}

  record Access(Place place, Expression object, Node.Key key, boolean optional)
      implements Expression, Pattern {}

  record Call(Place place, Expression callee, List<Expression> arguments, boolean optional)
      implements Expression {}

  record New(Place place, Expression callee, List<Expression> arguments) implements Expression {}

  /** The extent that a {@code ?.} inside it skips. */
  record Chain(Place place, Expression expression) implements Expression {}
}
