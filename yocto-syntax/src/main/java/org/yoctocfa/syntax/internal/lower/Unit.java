package org.yoctocfa.syntax.internal.lower;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreFunction.Author;
import org.yoctocfa.syntax.internal.scope.Scopes;
import org.yoctocfa.syntax.internal.tree.Expression;

/**
 * What the functions of one file, or of one built-in, share.
 *
 * @param file the module that the text belongs to, unless it is a built-in
 * @param lowered the functions of the text so far: each is lowered once, also in copied code
 */
record Unit(
    Scopes scopes,
    boolean builtIn,
    boolean wholeScope,
    Probes probes,
    @Nullable ModuleCode file,
    Map<Expression.Function, CoreFunction> lowered) {
  Unit(Scopes scopes, boolean builtIn, boolean wholeScope) {
    this(scopes, builtIn, wholeScope, Probes.NONE, null, new IdentityHashMap<>());
  }

  Unit(Scopes scopes, Lowering.Options options, @Nullable ModuleCode file) {
    this(scopes, false, options.wholeScope(), options.probes(), file, new IdentityHashMap<>());
  }

  /** For code that only a user can write. */
  ModuleCode module() {
    return Objects.requireNonNull(file);
  }

  Author author() {
    return builtIn ? Author.BUILT_IN : Author.USER;
  }
}
