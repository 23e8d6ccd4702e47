package org.yoctocfa.analysis.internal.semantics;

import org.yoctocfa.analysis.internal.domain.Value;

/** What an engine runs: the {@link Transfer} function, or something that wraps it. */
public interface Rules {
  /** Applies the rule of the instruction in hand. */
  void step();

  /** Finishes the instruction in hand with what a function that it invoked has returned. */
  void resume(Resume resume, Value returned);
}
