package org.yoctocfa.analysis.internal.domain;

import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;

/** Where the things that an address stands for come from. */
public sealed interface Origin {
  /** An instruction makes them. */
  record Made(Site site) implements Origin {}

  /** It is one object or symbol of the library. */
  record Library(Builtin builtin) implements Origin {}

  /** They are bindings of a variable. */
  record Bound(Variable variable) implements Origin {}

  /** They have no one place, and reports show this description. */
  record Described(String description) implements Origin {}
}
