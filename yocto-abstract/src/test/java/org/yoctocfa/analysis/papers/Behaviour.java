package org.yoctocfa.analysis.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.syntax.Program;

/**
 * What two semantics must share to agree on a program.
 *
 * @param ending the value's text, the place of the failure, or {@link #STOPPED}
 */
record Behaviour(List<String> output, Object ending) {
  static final Object STOPPED = Optional.empty();

  private static final long MAX_STEPS = 3000;

  static Behaviour of(Semantics semantics, Program program) {
    List<String> output = new ArrayList<>();
    Outcome outcome = semantics.run(program, options(program).withOutput(output::add));
    if (outcome instanceof Outcome.Value value) {
      return new Behaviour(output, value.text());
    }
    return new Behaviour(
        output,
        outcome instanceof Outcome.Failure failure ? failure.place().orElseThrow() : STOPPED);
  }

  static RunOptions options(Program program) {
    return RunOptions.defaults(program.language()).withMaxSteps(MAX_STEPS);
  }

  boolean stopped() {
    return ending.equals(STOPPED);
  }
}
