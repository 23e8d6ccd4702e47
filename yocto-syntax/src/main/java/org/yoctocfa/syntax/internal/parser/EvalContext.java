package org.yoctocfa.syntax.internal.parser;

import java.util.Set;

/**
 * What the code around a direct {@code eval} allows in its text. Only the initializer of a field
 * and a static block forbid {@code arguments}. Private names include their {@code #}.
 */
public record EvalContext(
    boolean strict,
    boolean allowsNewTarget,
    boolean allowsSuperProperty,
    boolean allowsSuperCall,
    boolean allowsArguments,
    Set<String> privateNames) {
  /** The context of an indirect {@code eval}. */
  public static final EvalContext GLOBAL =
      new EvalContext(false, false, false, false, true, Set.of());
}
