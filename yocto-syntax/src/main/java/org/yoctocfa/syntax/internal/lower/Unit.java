package org.yoctocfa.syntax.internal.lower;

import java.util.IdentityHashMap;
import java.util.Map;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreFunction.Author;
import org.yoctocfa.syntax.internal.scope.Scopes;
import org.yoctocfa.syntax.internal.tree.Expression;

/**
 * What the functions of one file, or of one built-in, share.
 *
 * @param lowered the functions of the text so far: each is lowered once, also in copied code
 */
record Unit(
    Scopes scopes,
    boolean builtIn,
    boolean wholeScope,
    Map<Expression.Function, CoreFunction> lowered) {
  Unit(Scopes scopes, boolean builtIn, boolean wholeScope) {
    this(scopes, builtIn, wholeScope, new IdentityHashMap<>());
  }

  Author author() {
    return builtIn ? Author.BUILT_IN : Author.USER;
  }
}
