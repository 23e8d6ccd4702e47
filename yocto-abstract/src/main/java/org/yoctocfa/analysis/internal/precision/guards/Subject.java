package org.yoctocfa.analysis.internal.precision.guards;

import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Variable;

/** Something that a function can read twice. */
sealed interface Subject {
  /** The value of an SSA name, which never changes. */
  record Name(int root) implements Subject {}

  record Cell(Variable variable) implements Subject {}

  record Global(String name) implements Subject {}

  record Field(Subject holder, Operand.Constant key) implements Subject {}

  /** Whether it has one value for as long as any code can read it. */
  default boolean isConstant() {
    return this instanceof Cell cell && cell.variable().isFixed();
  }
}
