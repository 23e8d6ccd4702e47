package org.yoctocfa.syntax.internal.parser;

import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.trees.BlockTree;
import com.google.javascript.jscomp.parsing.parser.trees.ClassDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyDefinitionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyFieldTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyGetterTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyMethodTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertySetterTree;
import com.google.javascript.jscomp.parsing.parser.trees.FieldDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.FormalParameterListTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.GetAccessorTree;
import com.google.javascript.jscomp.parsing.parser.trees.LiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectSpreadTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.PropertyNameAssignmentTree;
import com.google.javascript.jscomp.parsing.parser.trees.SetAccessorTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Function.Form;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Node.Member;
import org.yoctocfa.syntax.internal.tree.Node.Member.Kind;

/** Turns Closure's functions, classes and object literals into ours. */
final class DefinitionConverter {
  private final Input input;
  private final Nesting nesting;
  private final StatementConverter statements;
  private final ExpressionConverter expressions;

  DefinitionConverter(
      Input input,
      Nesting nesting,
      StatementConverter statements,
      ExpressionConverter expressions) {
    this.input = input;
    this.nesting = nesting;
    this.statements = statements;
    this.expressions = expressions;
  }

  Expression.Function function(FunctionDeclarationTree tree) {
    refuseCoroutine(tree);
    Form form = tree.kind == FunctionDeclarationTree.Kind.ARROW ? Form.ARROW : Form.FUNCTION;
    return function(
        input.place(tree), form, name(tree.name), tree.formalParameterList, tree.functionBody);
  }

  private Expression.Function function(
      Place at,
      Form form,
      Expression.@Nullable Identifier name,
      @Nullable FormalParameterListTree list,
      ParseTree body) {
    boolean outer = nesting.strict;
    boolean saysStrict =
        body instanceof BlockTree block && nesting.readDirectives(block.statements);
    PatternConverter.Items parameters =
        expressions.patterns.items(list == null ? List.of() : list.parameters);
    if (list != null && list.hasTrailingComma && parameters.rest() != null) {
      throw Input.error(
          parameters.rest().place(), "A rest parameter cannot be followed by a comma");
    }
    Node converted =
        body instanceof BlockTree ? statements.block(body) : expressions.expression(body);
    Expression.Function function =
        new Expression.Function(
            at, form, name, parameters.leading(), parameters.rest(), converted, nesting.strict);
    nesting.strict = outer;
    if (saysStrict && !function.hasSimpleParameters()) {
      throw Input.error(
          at,
          "'use strict' is not allowed in a function with defaults, patterns or a rest parameter");
    }
    return function;
  }

  private void refuseCoroutine(FunctionDeclarationTree tree) {
    if (tree.isAsync || tree.isGenerator) {
      throw input.unsupported(tree, tree.isAsync ? "async functions" : "generators");
    }
  }

  private Expression.@Nullable Identifier name(@Nullable IdentifierToken token) {
    return token == null ? null : expressions.identifier(token);
  }

  Expression.ClassLiteral classLiteral(ClassDeclarationTree tree) {
    boolean outer = nesting.strict;
    nesting.strict = true;
    Expression.Identifier name = name(tree.name);
    Expression parent = expressions.optional(tree.superClass);
    List<Member> members = new ArrayList<>(tree.elements.size());
    for (ParseTree element : tree.elements) {
      Member member = member(element);
      boolean constructor =
          member.kind() == Kind.METHOD && !member.isStatic() && member.hasName("constructor");
      members.add(
          constructor
              ? new Member(member.place(), Kind.CONSTRUCTOR, member.key(), member.value(), false)
              : member);
    }
    nesting.strict = outer;
    return new Expression.ClassLiteral(input.place(tree), name, parent, members);
  }

  Expression objectLiteral(ObjectLiteralExpressionTree tree) {
    List<Member> members = new ArrayList<>(tree.propertyNameAndValues.size());
    for (ParseTree element : tree.propertyNameAndValues) {
      members.add(member(element));
    }
    return new Expression.ObjectLiteral(input.place(tree), members);
  }

  private Member member(ParseTree tree) {
    Place at = input.place(tree);
    if (tree instanceof PropertyNameAssignmentTree t) {
      return t.value == null
          ? new Member(
              at, Kind.SHORTHAND, expressions.key(t.name), expressions.identifier(t.name), false)
          : new Member(
              at, Kind.FIELD, expressions.key(t.name), expressions.expression(t.value), false);
    } else if (tree instanceof FunctionDeclarationTree t) {
      refuseCoroutine(t);
      return method(
          t,
          Kind.METHOD,
          expressions.key(t.name),
          t.isStatic,
          t.formalParameterList,
          t.functionBody);
    } else if (tree instanceof ComputedPropertyMethodTree t) {
      FunctionDeclarationTree function = t.method.asFunctionDeclaration();
      refuseCoroutine(function);
      return method(
          t,
          Kind.METHOD,
          key(t, t.property, function.isStatic),
          function.isStatic,
          function.formalParameterList,
          function.functionBody);
    } else if (tree instanceof ComputedPropertyDefinitionTree t) {
      return new Member(
          at,
          Kind.FIELD,
          expressions.computedKey(t.property),
          expressions.expression(t.value),
          false);
    } else if (tree instanceof GetAccessorTree t) {
      return method(t, Kind.GETTER, expressions.key(t.propertyName), t.isStatic, null, t.body);
    } else if (tree instanceof SetAccessorTree t) {
      return method(
          t, Kind.SETTER, expressions.key(t.propertyName), t.isStatic, t.parameter, t.body);
    } else if (tree instanceof ComputedPropertyGetterTree t) {
      return method(t, Kind.GETTER, expressions.computedKey(t.property), t.isStatic, null, t.body);
    } else if (tree instanceof ComputedPropertySetterTree t) {
      return method(
          t, Kind.SETTER, expressions.computedKey(t.property), t.isStatic, t.parameter, t.body);
    } else if (tree instanceof FieldDeclarationTree t) {
      return new Member(
          at, Kind.FIELD, expressions.key(t.name), expressions.optional(t.initializer), t.isStatic);
    } else if (tree instanceof ComputedPropertyFieldTree t) {
      return new Member(
          at,
          Kind.FIELD,
          key(t, t.property, t.isStatic),
          expressions.optional(t.initializer),
          t.isStatic);
    } else if (tree instanceof ObjectSpreadTree t) {
      return new Member(at, Kind.SPREAD, null, expressions.expression(t.expression), false);
    } else if (tree instanceof BlockTree) {
      return new Member(
          at, Kind.STATIC_BLOCK, null, function(at, Form.STATIC_BLOCK, null, null, tree), true);
    }
    throw Input.error(at, "Only a pattern can give a default with '='; a property takes ':'");
  }

  private Member method(
      ParseTree tree,
      Kind kind,
      Node.Key key,
      boolean isStatic,
      @Nullable FormalParameterListTree parameters,
      ParseTree body) {
    Place own = input.place(afterStatic(tree, isStatic), tree.location.end.offset);
    return new Member(
        input.place(tree), kind, key, function(own, Form.METHOD, null, parameters, body), isStatic);
  }

  /** Closure gives {@code 'a'() {}} and {@code ['a']() {}} the same tree. */
  private Node.Key key(ParseTree member, ParseTree name, boolean isStatic) {
    if (name instanceof LiteralExpressionTree literal
        && input.text().charAt(afterStatic(member, isStatic)) != '[') {
      return expressions.key(literal.literalToken);
    }
    return expressions.computedKey(name);
  }

  private int afterStatic(ParseTree member, boolean isStatic) {
    int start = member.location.start.offset;
    return isStatic ? input.skipBlanks(start + "static".length()) : start;
  }
}
