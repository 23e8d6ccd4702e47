package org.yoctocfa.syntax.internal.parser;

import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.ExpressionStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.LiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.List;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceException;

/** What the converters share as they descend: how deep they are, and whether the code is strict. */
final class Nesting {
  /** Deeper trees are refused here, so that every later pass fits on a {@link DeepStack}. */
  static final int MAX_DEPTH = 100_000;

  private final Input input;
  private int depth;
  boolean strict;

  Nesting(Input input, boolean strict) {
    this.input = input;
    this.strict = strict;
  }

  void enter(ParseTree tree) {
    if (++depth > MAX_DEPTH) {
      throw tooDeep(input.place(tree));
    }
  }

  static SourceException tooDeep(Place place) {
    return new SourceException(
        place,
        "Nested too deeply: the limit is " + MAX_DEPTH + " levels of operators or statements");
  }

  <T> T leave(T node) {
    depth--;
    return node;
  }

  /** Turns strict if these statements begin with the directive, and says whether they do. */
  boolean readDirectives(List<ParseTree> statements) {
    for (ParseTree statement : statements) {
      if (!(statement instanceof ExpressionStatementTree evaluation
          && evaluation.expression instanceof LiteralExpressionTree literal
          && literal.literalToken.type == TokenType.STRING)) {
        break;
      }
      String text = input.text(literal.location);
      if (text.equals("'use strict'") || text.equals("\"use strict\"")) {
        strict = true;
        return true;
      }
    }
    return false;
  }
}
