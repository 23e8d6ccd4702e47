package org.yoctocfa.syntax.internal.subset;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;

/** The pure subset: the parsers of the thesis's Definitions 8, 13, 17 and 20. */
final class PureSubset {
  private static final Grammar GRAMMAR = new Grammar("pure");
  private static final Set<String> UNARY = Set.of("-", "!");
  private static final Set<String> BINARY = Set.of("+", "-", "*", "/", "&&", "||", "==");

  /**
   * What binds each name in scope: a FUNCTION, or a LETREC, whose {@code x} is used as {@code x()}.
   */
  private final PMap<String, Form> scope;

  private PureSubset(PMap<String, Form> scope) {
    this.scope = scope;
  }

  static Expr program(Node.Script script) {
    return new PureSubset(HashTreePMap.empty()).expression(GRAMMAR.onlyExpression(script));
  }

  private Expr expression(Expression node) {
    Place place = node.place();
    Infix infix = Infix.of(node);
    if (node instanceof Expression.Identifier identifier) {
      return variable(identifier);
    } else if (node instanceof Expression.Literal literal
        && (literal.value() instanceof Double || literal.value() instanceof Boolean)) {
      return Expr.constant(literal.value(), place);
    } else if (node instanceof Expression.Unary unary && UNARY.contains(unary.operator())) {
      return Expr.labelled(
          Form.UNARY, unary.operator(), place, List.of(expression(unary.argument())));
    } else if (infix != null && BINARY.contains(infix.operator())) {
      return Expr.labelled(
          Form.BINARY,
          infix.operator(),
          place,
          List.of(expression(infix.left()), expression(infix.right())));
    } else if (node instanceof Expression.Conditional choice) {
      return Expr.of(
          Form.CONDITIONAL,
          place,
          expression(choice.test()),
          expression(choice.consequent()),
          expression(choice.alternate()));
    } else if (node instanceof Expression.Function function) {
      Binder parameter = GRAMMAR.parameter(function);
      PureSubset inside = new PureSubset(scope.plus(parameter.name(), Form.FUNCTION));
      Expr body = inside.expression(GRAMMAR.arrowBody(function));
      return Expr.binding(Form.FUNCTION, List.of(parameter), place, List.of(body));
    } else if (node instanceof Expression.Call call) {
      return call(call);
    } else if (node instanceof Expression.ArrayLiteral array) {
      return list(array);
    } else if (node instanceof Expression.ObjectLiteral object) {
      return map(object);
    } else if (node instanceof Expression.Access access) {
      return Grammar.isField(access, "length")
          ? Expr.of(Form.LENGTH, place, expression(access.object()))
          : Expr.of(Form.GET, place, expression(access.object()), key(access.key().name()));
    }
    throw GRAMMAR.refuse(node);
  }

  private Expr variable(Expression.Identifier identifier) {
    String name = identifier.name();
    if (scope.get(name) == Form.LETREC) {
      throw GRAMMAR.refuse(identifier, "a letrec's name that is not called; write " + name + "()");
    }
    return name.equals("NaN") && !scope.containsKey(name)
        ? Expr.constant(Double.NaN, identifier.place())
        : Expr.variable(name, identifier.place());
  }

  private Expr call(Expression.Call call) {
    Expression callee = call.callee();
    if (call.arguments().isEmpty()) {
      if (callee instanceof Expression.Identifier name && scope.get(name.name()) != Form.FUNCTION) {
        return Expr.variable(name.name(), call.place());
      } else if (callee instanceof Expression.Function function
          && function.parameters().stream().anyMatch(p -> p instanceof Pattern.WithDefault)) {
        return letrec(function, call.place());
      }
    }
    if (callee instanceof Expression.Access access && Grammar.isField(access, "concat")) {
      return Expr.of(
          Form.CONCAT,
          call.place(),
          expression(access.object()),
          expression(GRAMMAR.argument(call)));
    }
    return Expr.of(Form.CALL, call.place(), expression(callee), expression(GRAMMAR.argument(call)));
  }

  /** {@code ((x = () => N, …) => M)()}. */
  private Expr letrec(Expression.Function function, Place place) {
    GRAMMAR.requireNoRest(function);
    Map<String, Binder> binders = new LinkedHashMap<>();
    List<Expression> parts = new ArrayList<>(List.of(GRAMMAR.arrowBody(function)));
    PMap<String, Form> inside = scope;
    for (Pattern parameter : function.parameters()) {
      if (!(parameter instanceof Pattern.WithDefault binding
          && binding.fallback() instanceof Expression.Function thunk
          && thunk.parameters().isEmpty())) {
        throw GRAMMAR.refuse(parameter, "a letrec's binding that does not read x = () => …");
      }
      GRAMMAR.requireNoRest(thunk);
      Binder binder = GRAMMAR.binder(binding.target());
      if (binders.put(binder.name(), binder) != null) {
        throw GRAMMAR.refuse(parameter, "a letrec that binds " + binder + " twice");
      }
      parts.add(GRAMMAR.arrowBody(thunk));
      inside = inside.plus(binder.name(), Form.LETREC);
    }
    List<Expr> terms = parts.stream().map(new PureSubset(inside)::expression).toList();
    return Expr.binding(Form.LETREC, List.copyOf(binders.values()), place, terms);
  }

  private Expr list(Expression.ArrayLiteral array) {
    List<Expr> elements = array.elements().stream().map(this::expression).toList();
    Expr list = Expr.of(Form.EMPTY, array.place());
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = Expr.of(Form.CONS, array.place(), elements.get(i), list);
    }
    return list;
  }

  private Expr map(Expression.ObjectLiteral object) {
    List<Object> keys = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    for (Node.Member member : object.members()) {
      Node.Key key = member.key();
      Expression value = member.value();
      if (member.kind() != Node.Member.Kind.FIELD
          || key == null
          || value == null
          || !isQuoted(key)) {
        throw GRAMMAR.refuse(member, "a property that does not read \"key\": value");
      }
      keys.add(key(key.name()).label());
      values.add(expression(value));
    }
    return Expr.labelled(Form.MAP, List.copyOf(keys), object.place(), values);
  }

  private static boolean isQuoted(Node.Key key) {
    String text = key.name().place().text();
    return !key.computed() && (text.startsWith("\"") || text.startsWith("'"));
  }

  /** Strings occur only as keys. */
  private Expr key(Expression key) {
    return key instanceof Expression.Literal literal && literal.value() instanceof String name
        ? Expr.constant(name, key.place())
        : expression(key);
  }
}
