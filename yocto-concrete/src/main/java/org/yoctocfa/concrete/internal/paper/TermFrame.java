package org.yoctocfa.concrete.internal.paper;

import org.yoctocfa.syntax.internal.term.Expr;

/** One layer of an evaluation context: a term with a hole for one of its parts. */
public record TermFrame(Expr term, int hole) {
  public Expr plug(Expr part) {
    return term.with(hole, part);
  }
}
