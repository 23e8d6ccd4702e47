package org.yoctocfa.cli.internal.semantics;

import com.google.common.base.Strings;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Style;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.Step;

/** A trace for people: a line for each step, its rule first. */
public final class TextTrace implements Trace {
  private static final int RULE_WIDTH = "external substitution".length();
  private static final int MAX_INDENT = 24;
  private static final String MARGIN = " ".repeat(6);

  private final Output out;
  private final Style style;

  public TextTrace(Output out) {
    this.out = out;
    this.style = out.style();
  }

  @Override
  public void step(long number, Step step) {
    String text;
    if (step instanceof Step.Reduction reduction) {
      text = rule(step) + reduction(reduction);
    } else if (step instanceof Step.Judgement judgement) {
      text = indent(judgement.depth()) + rule(step) + judgement(judgement);
    } else {
      Step.Transition transition = (Step.Transition) step;
      String place = step.place().map(at -> style.faint(Style.inert("  " + at))).orElse("");
      text = indent(transition.depth()) + rule(step) + Style.inert(transition.text()) + place;
    }
    out.line(style.faint(Strings.padStart(Long.toString(number), 4, ' ')) + "  " + text);
  }

  @Override
  public void output(String line) {
    out.line(MARGIN + style.yellow("logs ") + Style.inert(line));
  }

  @Override
  public void end(Outcome outcome) {
    if (outcome instanceof Outcome.Value value) {
      out.line(style.bold("Value: ") + Style.inert(value.text()));
    }
  }

  private String rule(Step step) {
    // Steps that are not indented line up.
    int width = step instanceof Step.Reduction ? RULE_WIDTH : 0;
    return style.cyan(Strings.padEnd(step.rule(), width, ' ')) + "  ";
  }

  private String reduction(Step.Reduction step) {
    String search = step.search().isEmpty() ? "" : "    by " + String.join(", ", step.search());
    return Style.inert(step.before())
        + "⟦"
        + style.underlined(Style.inert(step.redex()))
        + "⟧"
        + Style.inert(step.after())
        + "  →  "
        + style.green(Style.inert(step.contractum()))
        + style.faint(search);
  }

  private String judgement(Step.Judgement step) {
    String environment = step.environment().isEmpty() ? "" : step.environment() + " ⊢ ";
    return style.faint(Style.inert(environment))
        + Style.inert(step.term())
        + " ⇓ "
        + style.green(Style.inert(step.value()));
  }

  /** Beyond some depth a number stands for the bars, which would leave no room for the step. */
  private String indent(int depth) {
    return style.faint(
        "│ ".repeat(Math.min(depth, MAX_INDENT)) + (depth > MAX_INDENT ? "(" + depth + ") " : ""));
  }
}
