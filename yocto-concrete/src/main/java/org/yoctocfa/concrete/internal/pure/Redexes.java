package org.yoctocfa.concrete.internal.pure;

import java.util.function.Supplier;
import org.yoctocfa.concrete.internal.paper.TermFrame;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;
import org.yoctocfa.syntax.internal.term.Substitution;

/**
 * Figure 4: every step that a term can take, in any context. A letrec unfolds by external
 * substitution, and goes once its body needs none of its bindings.
 */
final class Redexes {
  private final Substitution substitution = new Substitution(nodes -> {});
  private final Delta delta = new Delta(nodes -> {});

  /** Is told of a step, and of how to build the term that it gives. */
  interface Listener {
    void reduces(String rule, Supplier<Expr> result);
  }

  /** The leftmost, outermost redex comes first. */
  void visit(Expr term, Listener listener) {
    if (term.is(Form.CALL) && term.callee().is(Form.FUNCTION)) {
      Expr callee = term.callee();
      listener.reduces(
          "β", () -> substitution.apply(callee.body(), callee.parameter().name(), term.argument()));
    } else if (term.is(Form.LETREC)) {
      unfold(term, listener);
    } else if (Delta.operands(term) > 0
        && term.parts().stream().limit(Delta.operands(term)).allMatch(Delta::isOperand)) {
      Expr result = delta.apply(term);
      if (result != null) {
        listener.reduces("δ", () -> result);
      }
    }
    for (int i = 0; i < term.parts().size(); i++) {
      TermFrame frame = new TermFrame(term, i);
      visit(term.part(i), (rule, part) -> listener.reduces(rule, () -> frame.plug(part.get())));
    }
  }

  private void unfold(Expr letrec, Listener listener) {
    Expr body = letrec.body();
    boolean garbage = true;
    for (int i = 0; i < letrec.binders().size(); i++) {
      String name = letrec.binders().get(i).name();
      Expr definition = letrec.part(i + 1);
      if (body.freeVariables().contains(name)) {
        garbage = false;
        listener.reduces(
            "external substitution",
            () -> letrec.with(0, substitution.apply(body, name, definition)));
      }
    }
    if (garbage) {
      listener.reduces("garbage collection", () -> body);
    }
  }
}
