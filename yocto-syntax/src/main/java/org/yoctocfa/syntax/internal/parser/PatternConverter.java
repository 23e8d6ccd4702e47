package org.yoctocfa.syntax.internal.parser;

import com.google.javascript.jscomp.parsing.parser.trees.ArrayPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyDefinitionTree;
import com.google.javascript.jscomp.parsing.parser.trees.DefaultParameterTree;
import com.google.javascript.jscomp.parsing.parser.trees.IterRestTree;
import com.google.javascript.jscomp.parsing.parser.trees.NullTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectRestTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.PropertyNameAssignmentTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;

/** Turns Closure's binding patterns and assignment targets into ours. */
final class PatternConverter {
  private final Input input;
  private final ExpressionConverter expressions;

  PatternConverter(Input input, ExpressionConverter expressions) {
    this.input = input;
    this.expressions = expressions;
  }

  /** The leading items of a list, and the rest element that may end it. */
  record Items(List<Pattern> leading, @Nullable Pattern rest) {}

  Items items(List<ParseTree> trees) {
    List<Pattern> leading = new ArrayList<>(trees.size());
    for (ParseTree tree : trees) {
      if (tree instanceof IterRestTree rest) {
        if (leading.size() < trees.size() - 1) {
          throw input.error(tree, "A rest element must come last");
        }
        requireCommaBefore(rest, trees);
        return new Items(leading, pattern(rest.assignmentTarget));
      }
      leading.add(pattern(tree));
    }
    return new Items(leading, null);
  }

  /** Closure takes {@code [a ...b]} for {@code [a, ...b]}. */
  private void requireCommaBefore(ParseTree rest, List<ParseTree> items) {
    ParseTree previous = items.size() < 2 ? null : items.get(items.size() - 2);
    if (previous != null
        && !(previous instanceof NullTree)
        && input.skipBlanks(previous.location.end.offset) == rest.location.start.offset) {
      throw input.error(rest, "Unexpected '...'; expected ','");
    }
  }

  Pattern pattern(ParseTree tree) {
    Place at = input.place(tree);
    if (tree instanceof ArrayPatternTree array) {
      Items items = items(array.elements);
      return new Pattern.OfArray(at, items.leading(), items.rest());
    } else if (tree instanceof ObjectPatternTree object) {
      return object(at, object);
    } else if (tree instanceof DefaultParameterTree t) {
      return new Pattern.WithDefault(at, pattern(t.lhs), expressions.expression(t.defaultValue));
    } else if (tree instanceof NullTree) {
      return new Pattern.Hole(at);
    }
    return simpleTarget(tree);
  }

  /** A variable or a property. */
  Pattern simpleTarget(ParseTree tree) {
    if (!(tree instanceof ArrayPatternTree || tree instanceof ObjectPatternTree)
        && expressions.expression(tree) instanceof Pattern target) {
      return target;
    }
    throw input.error(tree, "Invalid assignment target");
  }

  private Pattern object(Place at, ObjectPatternTree tree) {
    List<Node.PatternProperty> properties = new ArrayList<>(tree.fields.size());
    for (ParseTree field : tree.fields) {
      Place place = input.place(field);
      if (field instanceof ObjectRestTree rest) {
        requireCommaBefore(rest, tree.fields);
        return new Pattern.OfObject(at, properties, simpleTarget(rest.assignmentTarget));
      } else if (field instanceof ComputedPropertyDefinitionTree t) {
        properties.add(
            new Node.PatternProperty(place, expressions.computedKey(t.property), pattern(t.value)));
      } else if (field instanceof DefaultParameterTree t) {
        properties.add(
            new Node.PatternProperty(
                place,
                expressions.key(t.lhs.asIdentifierExpression().identifierToken),
                pattern(t)));
      } else {
        PropertyNameAssignmentTree t = field.asPropertyNameAssignment();
        properties.add(
            new Node.PatternProperty(
                place,
                expressions.key(t.name),
                t.value == null ? expressions.identifier(t.name) : pattern(t.value)));
      }
    }
    return new Pattern.OfObject(at, properties, null);
  }
}
