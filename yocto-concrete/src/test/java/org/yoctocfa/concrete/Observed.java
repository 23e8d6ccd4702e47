package org.yoctocfa.concrete;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;

/** All that one traced run of a small program shows. */
public record Observed(Outcome outcome, List<String> output, List<Step> steps) {
  private static final int MAX_STEPS = 2000;

  public static Observed of(Semantics semantics, String text) {
    List<String> output = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    Language language = semantics.language();
    RunOptions options =
        RunOptions.defaults(language)
            .withMaxSteps(MAX_STEPS)
            .withOutput(output::add)
            .withTracer(steps::add);
    return new Observed(
        semantics.run(Program.parse(Source.of("t", text), language), options), output, steps);
  }

  /** The value, the message of the failure, or "loops". */
  public String result() {
    if (outcome instanceof Outcome.Value value) {
      return value.text();
    }
    return outcome instanceof Outcome.Failure failure ? failure.message() : "loops";
  }

  /** The names of the rules, with commas between them. */
  public String rules() {
    return steps.stream().map(Step::rule).collect(Collectors.joining(", "));
  }

  /** The whole term after each small step. */
  public List<String> terms() {
    return steps.stream()
        .map(Step.Reduction.class::cast)
        .map(step -> step.before() + step.contractum() + step.after())
        .toList();
  }
}
