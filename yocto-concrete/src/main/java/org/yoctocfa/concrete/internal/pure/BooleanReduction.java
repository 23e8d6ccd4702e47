package org.yoctocfa.concrete.internal.pure;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.paper.TermFrame;
import org.yoctocfa.concrete.pure.ReductionGraph;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;

/**
 * Section 2.2: the reduction system for Boolean formulas. A step is named by its axiom, and then by
 * the rules that carry it into its context, from the inside out.
 */
public final class BooleanReduction {
  private BooleanReduction() {}

  /** All that a formula reduces to. Any other term is refused, with the place of what is wrong. */
  public static ReductionGraph graphOf(Expr formula, int maxNodes) {
    return DeepStack.call(
        () -> {
          require(formula);
          return new Exploration(maxNodes, BooleanReduction::visit).graphOf(formula);
        });
  }

  private static void require(Expr term) {
    if (truthOf(term) == null && !is(term, "!") && !is(term, "&&") && !is(term, "||")) {
      throw new SourceException(
          term.place(),
          "Unsupported feature: a Boolean formula has only 0, 1, false, true, !, && and ||");
    }
    term.parts().forEach(BooleanReduction::require);
  }

  private static void visit(Expr term, Redexes.Listener listener) {
    if (term.parts().isEmpty()) {
      return;
    }
    Expr first = term.part(0);
    Boolean known = truthOf(first);
    if (known != null && is(term, "!")) {
      listener.reduces(known ? "1" : "2", () -> negation(first, known));
    } else if (known != null && is(term, "||")) {
      listener.reduces(known ? "4" : "3", () -> known ? first : term.part(1));
    } else if (known != null) {
      listener.reduces(known ? "6" : "5", () -> known ? term.part(1) : first);
    }
    for (int i = 0; i < term.parts().size(); i++) {
      TermFrame frame = new TermFrame(term, i);
      // The thesis has no rule for the operand of a negation. Ours is 11.
      int context = is(term, "||") ? 7 + i : is(term, "&&") ? 9 + i : 11;
      visit(
          term.part(i),
          (rule, part) -> listener.reduces(rule + ", " + context, () -> frame.plug(part.get())));
    }
  }

  private static boolean is(Expr term, String operator) {
    return (term.is(Form.UNARY) || term.is(Form.BINARY)) && term.operator().equals(operator);
  }

  /** Null for a term that is no answer. */
  private static @Nullable Boolean truthOf(Expr term) {
    Object value = term.is(Form.CONSTANT) ? term.label() : null;
    if (value instanceof Double number && (number == 0 || number == 1)) {
      return number == 1;
    }
    return value instanceof Boolean truth ? truth : null;
  }

  /** In the spelling of the answer that it negates. */
  private static Expr negation(Expr answer, boolean truth) {
    Object value =
        answer.label() instanceof Boolean ? (Object) !truth : (Object) (truth ? 0.0 : 1.0);
    return Expr.constant(value, answer.place());
  }
}
