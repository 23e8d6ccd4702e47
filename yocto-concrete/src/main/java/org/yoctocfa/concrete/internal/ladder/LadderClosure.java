package org.yoctocfa.concrete.internal.ladder;

import org.pcollections.PMap;
import org.yoctocfa.concrete.internal.paper.Notation;
import org.yoctocfa.syntax.internal.term.Expr;

/**
 * A function with the environment that it was made in.
 *
 * @param <B> what a name is bound to: a value in Step 1, an address from Step 2 on
 */
public interface LadderClosure<B> extends Notation.Written {
  Expr function();

  PMap<String, B> environment();

  @Override
  default void write(Notation notation) {
    notation.put("⟨").put(function()).put(", ").put(environment()).put("⟩");
  }

  /** A closure whose environment holds the values themselves. */
  record Nested(Expr function, PMap<String, Nested> environment) implements LadderClosure<Nested> {}

  /** A closure whose environment holds addresses in a store. */
  record Indirect<A>(Expr function, PMap<String, A> environment) implements LadderClosure<A> {}
}
