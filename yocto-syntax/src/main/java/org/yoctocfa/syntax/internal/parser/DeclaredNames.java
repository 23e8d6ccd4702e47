package org.yoctocfa.syntax.internal.parser;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that one scope declares, kept to find those declared twice. */
final class DeclaredNames {
  /** How a name is declared. */
  enum Kind {
    /** Also a function at the top of a function or script. */
    VAR,
    /** Also a name in the pattern of a {@code catch}. */
    PARAMETER,
    LEXICAL,
    /** A function in a block of sloppy code, which may be repeated. */
    SLOPPY_FUNCTION,
    /** The plain parameter of a {@code catch}, which a {@code var} may share. */
    CAUGHT
  }

  /** Absent at the top of a function or script. */
  private final @Nullable DeclaredNames enclosing;

  private final Map<String, Kind> kinds = new HashMap<>();

  DeclaredNames(@Nullable DeclaredNames enclosing) {
    this.enclosing = enclosing;
  }

  boolean isTop() {
    return enclosing == null;
  }

  boolean has(String name) {
    return kinds.containsKey(name);
  }

  /** Records a declaration, and says whether it is allowed. */
  boolean declare(String name, Kind kind) {
    if (kind != Kind.VAR) {
      Kind before = kinds.put(name, kind);
      return before == null
          || (before == kind && (kind == Kind.SLOPPY_FUNCTION || kind == Kind.PARAMETER));
    }
    for (DeclaredNames scope = this; scope != null; scope = scope.enclosing) {
      Kind before = scope.kinds.putIfAbsent(name, kind);
      if (before == Kind.LEXICAL
          || before == Kind.SLOPPY_FUNCTION
          || (before == Kind.PARAMETER && !scope.isTop())) {
        return false;
      }
    }
    return true;
  }
}
