package org.yoctocfa.concrete.pure;

import java.util.ArrayList;
import java.util.List;
import org.pcollections.HashTreePSet;
import org.pcollections.PSet;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Term;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;

/**
 * What a term already shows of its value (Definition 26).
 *
 * @param term the term with Ω for every redex, operation and use of a letrec's name
 * @param unknowns how many times Ω occurs in it
 */
public record InformationContent(Term term, int unknowns) {
  /** The function ω, on a program of {@code pure}. */
  public static InformationContent of(Program program) {
    return of(Pure.term(program));
  }

  /** The function ω, on a term of {@code pure}, such as a node of a {@link ReductionGraph}. */
  public static InformationContent of(Term term) {
    return DeepStack.call(
        () -> {
          Expr content = omega((Expr) term, HashTreePSet.empty());
          return new InformationContent(content, count(content));
        });
  }

  /** The preorder of Definition 27: this has no more Ω than the other. */
  public boolean precedes(InformationContent other) {
    return unknowns <= other.unknowns;
  }

  private static Expr omega(Expr term, PSet<String> recursive) {
    Expr unknown = Expr.of(Form.OMEGA, term.place());
    return switch (term.form()) {
      case VARIABLE -> recursive.contains(term.name()) ? unknown : term;
      case FUNCTION -> term.with(0, omega(term.body(), recursive.minus(term.parameter().name())));
      case LETREC ->
          omega(term.body(), recursive.plusAll(term.binders().stream().map(Binder::name).toList()));
      case CALL -> {
        Expr callee = omega(term.callee(), recursive);
        yield callee.is(Form.FUNCTION) || callee.is(Form.OMEGA)
            ? unknown
            : term.with(List.of(), List.of(callee, omega(term.argument(), recursive)));
      }
      case CONSTANT, EMPTY, CONS, MAP -> {
        List<Expr> parts = new ArrayList<>();
        for (Expr part : term.parts()) {
          parts.add(omega(part, recursive));
        }
        yield term.with(List.of(), parts);
      }
      default -> unknown;
    };
  }

  private static int count(Expr term) {
    int count = term.is(Form.OMEGA) ? 1 : 0;
    for (Expr part : term.parts()) {
      count += count(part);
    }
    return count;
  }
}
