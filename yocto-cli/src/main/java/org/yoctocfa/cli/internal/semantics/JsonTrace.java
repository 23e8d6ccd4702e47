package org.yoctocfa.cli.internal.semantics;

import java.util.Map;
import java.util.Optional;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.text.Json;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.Step;
import org.yoctocfa.syntax.Place;

/** A trace as JSON Lines: an object for each step and each logged line, then one for the end. */
public final class JsonTrace implements Trace {
  private final Output out;

  public JsonTrace(Output out) {
    this.out = out;
  }

  @Override
  public void step(long number, Step step) {
    Map<String, Object> line = Json.object("step", number, "rule", step.rule());
    if (step instanceof Step.Reduction reduction) {
      line.putAll(
          Json.object(
              "kind",
              "reduction",
              "search",
              reduction.search(),
              "before",
              reduction.before(),
              "redex",
              reduction.redex(),
              "after",
              reduction.after(),
              "contractum",
              reduction.contractum()));
    } else if (step instanceof Step.Judgement judgement) {
      line.putAll(
          Json.object(
              "kind",
              "judgement",
              "depth",
              judgement.depth(),
              "environment",
              judgement.environment(),
              "term",
              judgement.term(),
              "value",
              judgement.value()));
    } else if (step instanceof Step.Transition transition) {
      line.putAll(
          Json.object(
              "kind", "transition", "depth", transition.depth(), "text", transition.text()));
    }
    print(line, step.place());
  }

  @Override
  public void output(String line) {
    print(Json.object("kind", "output", "text", line), Optional.empty());
  }

  @Override
  public void end(Outcome outcome) {
    Optional<Place> place =
        outcome instanceof Outcome.Failure failure ? failure.place() : Optional.empty();
    print(
        Json.object(
            "kind",
            Outcomes.kind(outcome),
            "text",
            Outcomes.text(outcome),
            "steps",
            outcome.steps()),
        place);
  }

  private void print(Map<String, Object> line, Optional<Place> place) {
    place.ifPresent(
        at ->
            line.put(
                "place",
                Json.object(
                    "file",
                    at.source().name(),
                    "start",
                    at.start(),
                    "end",
                    at.end(),
                    "line",
                    at.line(),
                    "column",
                    at.column())));
    out.line(Json.line(line));
  }
}
