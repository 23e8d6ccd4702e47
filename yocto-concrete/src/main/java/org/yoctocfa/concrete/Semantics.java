package org.yoctocfa.concrete;

import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

/** One way to run the programs of one language. Immutable, so it can serve many runs at once. */
public interface Semantics {
  /** The language that it runs. */
  Language language();

  /** The name that selects it on the command line. */
  String name();

  /** What it is, in one line. */
  String description();

  /**
   * Runs a program of its language. A failure of the program is an outcome, not an exception.
   *
   * @throws org.yoctocfa.syntax.SourceException if the run meets something unsupported
   */
  Outcome run(Program program, RunOptions options);

  /** Runs a program with the default options. */
  default Outcome run(Program program) {
    return run(program, RunOptions.defaults(language()));
  }
}
