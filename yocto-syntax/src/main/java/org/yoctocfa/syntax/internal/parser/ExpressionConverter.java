package org.yoctocfa.syntax.internal.parser;

import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.Token;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.BinaryOperatorTree;
import com.google.javascript.jscomp.parsing.parser.trees.ConditionalExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.MemberLookupExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.NewExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.NullTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptChainCallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptionalMemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptionalMemberLookupExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.SuperExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralPortionTree;
import com.google.javascript.jscomp.parsing.parser.trees.UpdateExpressionTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Nullish;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Turns Closure's expressions into ours. */
final class ExpressionConverter {
  private final Input input;
  private final Nesting nesting;
  final PatternConverter patterns;
  final DefinitionConverter definitions;

  ExpressionConverter(Input input, Nesting nesting, StatementConverter statements) {
    this.input = input;
    this.nesting = nesting;
    this.patterns = new PatternConverter(input, this);
    this.definitions = new DefinitionConverter(input, nesting, statements, this);
  }

  @Nullable Expression optional(@Nullable ParseTree tree) {
    return tree == null || tree instanceof NullTree ? null : expression(tree);
  }

  Expression expression(ParseTree tree) {
    nesting.enter(tree);
    Place at = input.place(tree);
    return nesting.leave(
        switch (tree.type) {
          case IDENTIFIER_EXPRESSION ->
              nameOrDisguised(tree.asIdentifierExpression().identifierToken);
          case LITERAL_EXPRESSION -> literal(tree.asLiteralExpression().literalToken);
          case TEMPLATE_LITERAL_EXPRESSION -> template(at, tree.asTemplateLiteralExpression());
          case THIS_EXPRESSION -> new Expression.This(at);
          case SUPER_EXPRESSION ->
              throw Input.error(at, "'super' must be called, or have a property read");
          case NEW_TARGET_EXPRESSION -> new Expression.NewTarget(at);
          case PAREN_EXPRESSION -> expression(tree.asParenExpression().expression);
          case ARRAY_LITERAL_EXPRESSION ->
              new Expression.ArrayLiteral(at, all(tree.asArrayLiteralExpression().elements));
          case NULL -> new Expression.Elision(at);
          case ITER_SPREAD -> new Expression.Spread(at, expression(tree.asIterSpread().expression));
          case OBJECT_LITERAL_EXPRESSION ->
              definitions.objectLiteral(tree.asObjectLiteralExpression());
          case FUNCTION_DECLARATION -> definitions.function(tree.asFunctionDeclaration());
          case CLASS_DECLARATION -> definitions.classLiteral(tree.asClassDeclaration());
          case UNARY_EXPRESSION ->
              new Expression.Unary(
                  at,
                  operator(tree.asUnaryExpression().operator),
                  expression(tree.asUnaryExpression().operand));
          case UPDATE_EXPRESSION -> {
            UpdateExpressionTree t = tree.asUpdateExpression();
            boolean prefix = t.operatorPosition == UpdateExpressionTree.OperatorPosition.PREFIX;
            yield new Expression.Update(
                at, operator(t.operator), prefix, patterns.simpleTarget(t.operand));
          }
          case BINARY_OPERATOR -> binary(at, tree.asBinaryOperator());
          case CONDITIONAL_EXPRESSION -> {
            ConditionalExpressionTree t = tree.asConditionalExpression();
            yield new Expression.Conditional(
                at, expression(t.condition), expression(t.left), expression(t.right));
          }
          case COMMA_EXPRESSION ->
              new Expression.Sequence(at, all(tree.asCommaExpression().expressions));
          case MEMBER_EXPRESSION ->
              new Expression.Access(
                  at,
                  operand(tree.asMemberExpression().operand),
                  key(tree.asMemberExpression().memberName),
                  false);
          case MEMBER_LOOKUP_EXPRESSION -> {
            MemberLookupExpressionTree t = tree.asMemberLookupExpression();
            yield new Expression.Access(
                at, operand(t.operand), computedKey(t.memberExpression), false);
          }
          case CALL_EXPRESSION ->
              new Expression.Call(
                  at,
                  operand(tree.asCallExpression().operand),
                  all(tree.asCallExpression().arguments.arguments),
                  false);
          case NEW_EXPRESSION -> {
            NewExpressionTree t = tree.asNewExpression();
            yield new Expression.New(
                at,
                expression(t.operand),
                t.arguments == null ? List.of() : all(t.arguments.arguments));
          }
          case OPT_CHAIN_MEMBER_EXPRESSION,
              OPT_CHAIN_MEMBER_LOOKUP_EXPRESSION,
              OPT_CHAIN_CALL_EXPRESSION ->
              new Expression.Chain(at, link(tree));
          case AWAIT_EXPRESSION -> throw input.unsupported(at, "await");
          case YIELD_EXPRESSION -> throw input.unsupported(at, "generators");
          case DYNAMIC_IMPORT_EXPRESSION -> throw input.unsupported(at, "import()");
          case IMPORT_META_EXPRESSION -> throw input.unsupported(at, "import.meta");
          case FORMAL_PARAMETER_LIST, ITER_REST ->
              throw Input.error(at, "These parameters are not followed by '=>'");
          default -> throw Input.error(at, "Expected an expression");
        });
  }

  /** An expression that {@link Disguises} made to look like a name is parsed on its own. */
  private Expression nameOrDisguised(Token token) {
    char first = input.text().charAt(token.getStart().offset);
    if (first != '[' && first != '{' && input.text().charAt(token.location.end.offset - 1) != ')') {
      return identifier(token);
    }
    Place at = input.place(token.location);
    Node.Script script =
        Parser.read(Input.part(at.source(), at.start(), at.end(), "(", ")"), nesting.strict);
    return ((Statement.Evaluate) script.body().get(0)).expression();
  }

  private List<Expression> all(List<ParseTree> trees) {
    List<Expression> expressions = new ArrayList<>(trees.size());
    for (ParseTree tree : trees) {
      expressions.add(expression(tree));
    }
    return expressions;
  }

  /** What is called or has a property read: the only places for {@code super}. */
  private Expression operand(ParseTree tree) {
    return tree instanceof SuperExpressionTree
        ? new Expression.Super(input.place(tree))
        : expression(tree);
  }

  /** A part of an optional chain. */
  private Expression link(ParseTree tree) {
    nesting.enter(tree);
    Place at = input.place(tree);
    Expression link;
    if (tree instanceof OptionalMemberExpressionTree t) {
      link =
          new Expression.Access(at, link(t.operand), key(t.memberName), t.isStartOfOptionalChain);
    } else if (tree instanceof OptionalMemberLookupExpressionTree t) {
      link =
          new Expression.Access(
              at, link(t.operand), computedKey(t.memberExpression), t.isStartOfOptionalChain);
    } else if (tree instanceof OptChainCallExpressionTree t) {
      link =
          new Expression.Call(
              at, link(t.operand), all(t.arguments.arguments), t.isStartOfOptionalChain);
    } else {
      link = expression(tree);
    }
    return nesting.leave(link);
  }

  private Expression binary(Place at, BinaryOperatorTree tree) {
    String operator = operator(tree.operator);
    return switch (tree.operator.type) {
      case AND, OR, QUESTION_QUESTION ->
          new Expression.Logical(at, operator, expression(tree.left), expression(tree.right));
      case EQUAL ->
          new Expression.Assignment(
              at, operator, patterns.pattern(tree.left), expression(tree.right));
      case STAR_EQUAL,
          STAR_STAR_EQUAL,
          SLASH_EQUAL,
          PERCENT_EQUAL,
          PLUS_EQUAL,
          MINUS_EQUAL,
          LEFT_SHIFT_EQUAL,
          RIGHT_SHIFT_EQUAL,
          UNSIGNED_RIGHT_SHIFT_EQUAL,
          AMPERSAND_EQUAL,
          CARET_EQUAL,
          BAR_EQUAL,
          OR_EQUAL,
          AND_EQUAL,
          QUESTION_QUESTION_EQUAL ->
          new Expression.Assignment(
              at, operator, patterns.simpleTarget(tree.left), expression(tree.right));
      default -> new Expression.Binary(at, operator, expression(tree.left), expression(tree.right));
    };
  }

  private String operator(Token token) {
    return input.text(token.location).intern();
  }

  Expression.Identifier identifier(Token token) {
    Place at = input.place(token.location);
    return new Expression.Identifier(at, Literals.name(input.text(token.location), at));
  }

  /** A property name that is written as a name, a string or a number. */
  Node.Key key(Token token) {
    Place at = input.place(token.location);
    return new Node.Key(
        at,
        token instanceof IdentifierToken
            ? new Expression.Literal(at, identifier(token).name())
            : literal(token),
        false);
  }

  Node.Key computedKey(ParseTree tree) {
    Expression name = expression(tree);
    return new Node.Key(name.place(), name, true);
  }

  private Expression literal(Token token) {
    Place at = input.place(token.location);
    String text = input.text(token.location);
    return switch (token.type) {
      case TRUE, FALSE -> new Expression.Literal(at, token.type == TokenType.TRUE);
      case NULL -> new Expression.Literal(at, Nullish.NULL);
      case NUMBER -> new Expression.Literal(at, Literals.number(text, at, nesting.strict));
      case STRING ->
          new Expression.Literal(
              at, Literals.cooked(text.substring(1, text.length() - 1), at, !nesting.strict));
      case REGULAR_EXPRESSION ->
          new Expression.RegExp(
              at,
              text.substring(1, text.lastIndexOf('/')),
              text.substring(text.lastIndexOf('/') + 1));
      case BIGINT -> throw input.unsupported(at, "BigInt");
      default -> throw Input.error(at, "Expected a property name");
    };
  }

  private Expression template(Place at, TemplateLiteralExpressionTree tree) {
    if (tree.operand != null) {
      throw input.unsupported(at, "tagged templates");
    }
    List<String> strings = new ArrayList<>();
    List<Expression> expressions = new ArrayList<>();
    for (ParseTree element : tree.elements) {
      if (element instanceof TemplateLiteralPortionTree portion) {
        int start = portion.location.start.offset + (strings.isEmpty() ? 1 : 0);
        int end = start + portion.value.asTemplateLiteral().value.length();
        strings.add(
            Literals.cooked(input.text().substring(start, end), input.place(start, end), false));
      } else {
        expressions.add(expression(element.asTemplateSubstitution().expression));
      }
    }
    return new Expression.Template(at, strings, expressions);
  }
}
