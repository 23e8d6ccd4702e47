package org.yoctocfa.syntax.internal.parser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;

/**
 * Turns an expression into the pattern that it proves to be, once {@code =} or {@code =>} follows.
 * So no text is read twice. This keeps what matters for that and what the tree does not show.
 */
final class Covers {
  private final Set<Node> parenthesized = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Node> spreadsBeforeComma = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Each {@code {a = 1}} that is not yet known to be a pattern, by its offset. */
  private final TreeMap<Integer, Place> shorthandDefaults = new TreeMap<>();

  void noteParentheses(Expression node) {
    if (node instanceof Expression.Identifier
        || node instanceof Expression.Assignment
        || isLiteral(node)) {
      parenthesized.add(node);
    }
  }

  void noteCommaAfter(Node spread) {
    spreadsBeforeComma.add(spread);
  }

  void noteShorthandDefault(Place place) {
    shorthandDefaults.put(place.start(), place);
  }

  /** Refuses what only a pattern may hold, if it never became one. */
  void finish() {
    if (!shorthandDefaults.isEmpty()) {
      throw Errors.at(
          shorthandDefaults.firstEntry().getValue(),
          "Only a pattern can give a default with '='; a property takes ':'");
    }
  }

  /** The target of {@code =}, or of a loop. */
  Pattern target(Expression node) {
    return isLiteral(node) ? pattern(node) : simpleTarget(node);
  }

  /** The target of {@code +=} or {@code ++}. */
  Pattern simpleTarget(Expression node) {
    return node instanceof Expression.Call call
        ? new Pattern.OfCall(call.place(), call)
        : reference(node);
  }

  /** A variable or a property. */
  Pattern reference(Expression node) {
    if (node instanceof Pattern reference) {
      return reference;
    }
    throw invalidTarget(node);
  }

  /** The parameters of an arrow. */
  BindingParser.Items parameters(List<Expression> nodes) {
    BindingParser.Items items = items(nodes);
    requireBindings(items.leading());
    requireBinding(items.rest());
    return items;
  }

  private static boolean isLiteral(Expression node) {
    return node instanceof Expression.ArrayLiteral || node instanceof Expression.ObjectLiteral;
  }

  private Pattern pattern(Expression node) {
    if (isLiteral(node) && parenthesized.contains(node)) {
      throw Errors.at(node.place(), "A pattern cannot stand in parentheses");
    } else if (node instanceof Expression.ArrayLiteral array) {
      BindingParser.Items items = items(array.elements());
      return new Pattern.OfArray(node.place(), items.leading(), items.rest());
    }
    return node instanceof Expression.ObjectLiteral object ? object(object) : reference(node);
  }

  private Pattern element(Expression node) {
    if (node instanceof Expression.Assignment n && n.operator().equals("=")) {
      if (parenthesized.contains(n) || n.target() instanceof Pattern.OfCall) {
        throw invalidTarget(n);
      }
      return new Pattern.WithDefault(n.place(), n.target(), n.value());
    }
    return node instanceof Expression.Elision ? new Pattern.Hole(node.place()) : pattern(node);
  }

  private BindingParser.Items items(List<Expression> nodes) {
    List<Pattern> leading = new ArrayList<>(nodes.size());
    for (Expression node : nodes) {
      if (node instanceof Expression.Spread spread) {
        requireLast(spread);
        return new BindingParser.Items(leading, pattern(spread.argument()));
      }
      leading.add(element(node));
    }
    return new BindingParser.Items(leading, null);
  }

  private Pattern object(Expression.ObjectLiteral node) {
    List<Node.PatternProperty> properties = new ArrayList<>(node.members().size());
    for (Node.Member member : node.members()) {
      Expression value = Objects.requireNonNull(member.value());
      if (member.key() == null) {
        requireLast(member);
        return new Pattern.OfObject(node.place(), properties, reference(value));
      }
      if (member.kind() == Node.Member.Kind.SHORTHAND) {
        shorthandDefaults.remove(member.place().start());
      }
      properties.add(new Node.PatternProperty(member.place(), member.key(), element(value)));
    }
    return new Pattern.OfObject(node.place(), properties, null);
  }

  private void requireLast(Node spread) {
    Errors.refuseIf(spreadsBeforeComma.contains(spread), spread, BindingParser.REST_COMES_LAST);
  }

  private void requireBindings(List<Pattern> nodes) {
    for (Pattern node : nodes) {
      requireBinding(node);
    }
  }

  private void requireBinding(@Nullable Pattern node) {
    if (node instanceof Expression.Identifier) {
      Errors.refuseIf(
          parenthesized.contains(node), node, "A parameter cannot stand in parentheses");
    } else if (node instanceof Expression.Access) {
      throw Errors.at(node.place(), "A property cannot be declared");
    } else if (node instanceof Pattern.WithDefault n) {
      requireBinding(n.target());
    } else if (node instanceof Pattern.OfArray n) {
      requireBindings(n.elements());
      requireBinding(n.rest());
    } else if (node instanceof Pattern.OfObject n) {
      for (Node.PatternProperty property : n.properties()) {
        requireBinding(property.target());
      }
      requireBinding(n.rest());
    }
  }

  private static SourceException invalidTarget(Node node) {
    return Errors.at(node.place(), "Invalid assignment target");
  }
}
