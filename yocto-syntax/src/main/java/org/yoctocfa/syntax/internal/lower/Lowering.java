package org.yoctocfa.syntax.internal.lower;

import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.ParsedProgram;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.tree.Expression;

/** Turns the tree into the core. */
public final class Lowering {
  /**
   * Where variables live.
   *
   * @param heapLocals every declared variable of user code gets a cell
   * @param wholeScope a closure captures every cell in scope, rather than its free ones
   */
  public record Options(boolean heapLocals, boolean wholeScope) {
    public static final Options DEFAULT = new Options(false, false);
  }

  private Lowering() {}

  public static CoreProgram lower(ParsedProgram program, Options options) {
    throw new SourceException(program.source().name() + ": cannot be lowered");
  }

  /** Lowers a function of the library, whose header gets the given full name. */
  public static CoreFunction lowerBuiltIn(
      Expression.Function function, String name, CoreFunction.Kind kind) {
    throw new SourceException(function.place(), name + " cannot be lowered");
  }
}
