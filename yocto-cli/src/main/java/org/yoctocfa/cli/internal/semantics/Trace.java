package org.yoctocfa.cli.internal.semantics;

import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.Step;

/** Prints a run while it goes on. */
public interface Trace {
  /** Steps are counted from 1. */
  void step(long number, Step step);

  /** A line that the program logs. */
  void output(String line);

  void end(Outcome outcome);
}
