package org.yoctocfa.syntax.internal.subset;

import java.math.BigInteger;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Trees;

/**
 * Holds a tree to a small language. Both methods throw {@code SourceException} at the first fault.
 */
public final class Subsets {
  private Subsets() {}

  public static void check(Node.Script script, Language language) {
    DeepStack.run(() -> refuseLookalikes(script, language));
    if (language == Language.SCOPES) {
      DeepStack.run(() -> ScopesSubset.check(script, false));
    } else {
      term(script, language);
    }
  }

  /** Refuses the nodes that a subset would take for its own functions, literals or keys. */
  private static void refuseLookalikes(Node node, Language language) {
    if ((node instanceof Expression.Function function
            && (function.isAsync() || function.isGenerator()))
        || (node instanceof Expression.Literal literal && literal.value() instanceof BigInteger)
        || node instanceof Expression.PrivateName) {
      String of = language == Language.YOCTO ? "Yocto-JavaScript " : "";
      throw new SourceException(
          node.place(), "Unsupported " + of + "feature: " + Features.nameOf(node));
    }
    for (Node child : Trees.children(node)) {
      refuseLookalikes(child, language);
    }
  }

  /** The term of a program in one of the three languages that have terms. */
  public static Expr term(Node.Script script, Language language) {
    return DeepStack.call(
        () ->
            switch (language) {
              case YOCTO -> YoctoSubset.program(script);
              case JAVASCRIPTY -> JavaScriptySubset.program(script);
              case PURE -> PureSubset.program(script);
              case JS, SCOPES ->
                  throw new IllegalArgumentException("a program in " + language + " is not a term");
            });
  }
}
