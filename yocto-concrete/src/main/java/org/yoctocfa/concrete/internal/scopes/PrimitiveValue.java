package org.yoctocfa.concrete.internal.scopes;

import org.yoctocfa.concrete.internal.paper.Notation;
import org.yoctocfa.concrete.internal.paper.PrimitiveOperators;
import org.yoctocfa.concrete.scopes.Value;
import org.yoctocfa.syntax.internal.term.TermPrinter;

/** A Double, a String, a Boolean or a {@link Nullish}, as a value. */
public record PrimitiveValue(Object content) implements Value, Notation.Written {
  @Override
  public void write(Notation notation) {
    notation.put(TermPrinter.literal(content, Notation.ROOM));
  }

  @Override
  public String toString() {
    return PrimitiveOperators.display(content);
  }
}
