package org.yoctocfa.cli.internal.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Style;
import org.yoctocfa.cli.internal.shell.Table;
import org.yoctocfa.cli.internal.text.Words;

/**
 * The report for a terminal. Each part is cut short, so that it fits a screen, unless all is asked
 * for.
 */
public final class TextReport {
  private static final int FINDINGS = 5;
  private static final int ROWS = 12;
  private static final int VARIABLES = 6;
  private static final int VALUE_WIDTH = 72;

  private final Result result;
  private final Names names;
  private final boolean showsAll;
  private final Output out;
  private final Style style;

  public TextReport(Result result, boolean showsAll, Output out) {
    this.result = result;
    this.names = new Names(result);
    this.showsAll = showsAll;
    this.out = out;
    this.style = out.style();
  }

  public void write() {
    outcome();
    findings();
    unmodelled();
    calls();
    variables();
    totals();
  }

  private void outcome() {
    if (!result.complete()) {
      out.line(style.yellow("The analysis was cut short: any fact may be missing."));
    }
    String none = result.complete() ? "none, since no run completes normally" : "none so far";
    out.line(
        style.bold("Result: ") + (result.value().isEmpty() ? none : fitted(result.value().text())));
    if (!result.thrown().isEmpty()) {
      out.line(style.bold("May throw: ") + fitted(result.thrown().text()));
    }
  }

  private void findings() {
    List<Finding> findings = result.findings();
    out.write(findings.isEmpty() ? "" : "\n");
    for (Finding finding : sample(findings)) {
      String label = Option.nameOf(finding.certainty()) + " " + Style.inert(finding.rule());
      out.line(
          Style.inert(finding.place().toString())
              + ": "
              + (finding.certainty() == Finding.Certainty.DEFINITE
                  ? style.red(label)
                  : style.yellow(label))
              + ": "
              + Style.inert(finding.message()));
      out.line("  " + Style.inert(finding.place().excerpt()).replace("\n", "\n  "));
      for (Explanation.Step step : finding.path()) {
        out.line(Style.inert("    " + step.place() + ": " + step.text()));
      }
    }
    rest(findings, FINDINGS);
  }

  /** The first few, but such that a flood of one rule's findings hides no other rule's. */
  private List<Finding> sample(List<Finding> findings) {
    List<Finding> sample = new ArrayList<>(first(findings, FINDINGS));
    Set<String> rules = new HashSet<>();
    Deque<Finding> repeats = new ArrayDeque<>();
    for (int i = 0; i < findings.size(); i++) {
      Finding finding = findings.get(i);
      boolean isNew = rules.add(finding.certainty() + finding.rule());
      if (i < sample.size() && !isNew) {
        repeats.push(finding);
      } else if (i >= sample.size() && isNew && !repeats.isEmpty()) {
        sample.remove(repeats.pop());
        sample.add(finding);
      }
    }
    return sample;
  }

  private void unmodelled() {
    Table table = new Table();
    for (Result.Unmodelled use : first(result.unmodelled(), ROWS)) {
      table.row(names.of(use.place()), use.name());
    }
    section("Not modelled, so no finding is definite", table, result.unmodelled(), ROWS);
  }

  private void calls() {
    List<Result.Call> calls = new ArrayList<>();
    for (Result.Call call : result.calls()) {
      if (!call.callees().isEmpty() || (showsAll && call.reachable())) {
        calls.add(call);
      }
    }
    Table table = new Table();
    for (Result.Call call : first(calls, ROWS)) {
      String callees = names.calleesOf(call);
      table.row(
          names.of(call.place()),
          names.callerOf(call),
          Names.title(call),
          "→ " + (callees.isEmpty() ? "nothing" : fitted(callees)));
    }
    section("Calls", table, calls, ROWS);
  }

  private void variables() {
    List<Result.Variable> variables = new ArrayList<>();
    for (Result.Variable variable : result.variables()) {
      if (showsAll || isTelling(variable)) {
        variables.add(variable);
      }
    }
    Table table = new Table();
    for (Result.Variable variable : first(variables, VARIABLES)) {
      AbstractValue value = variable.value();
      table.row(
          names.of(variable.place()),
          variable.name(),
          value.isEmpty() ? "nothing" : fitted(value.text()));
    }
    section("Variables", table, variables, VARIABLES);
  }

  /** That {@code f} holds function {@code f} is no news. */
  private static boolean isTelling(Result.Variable variable) {
    AbstractValue value = variable.value();
    return !value.isEmpty()
        && !(value.types().size() == 1
            && value.functions().size() == 1
            && value.functions().get(0).name().equals(variable.name()));
  }

  private void totals() {
    Totals totals = Totals.of(result);
    out.line(
        "\n"
            + totals.reachable()
            + " of "
            + Words.count(result.functions().size(), "function")
            + " reachable, "
            + Words.count(totals.edges(), "call edge")
            + ", "
            + totals.definite()
            + " definite and "
            + totals.possible()
            + " possible findings "
            + style.faint(
                "("
                    + Words.count(totals.states(), "state")
                    + ", "
                    + Words.time(totals.millis())
                    + ")"));
  }

  private void section(String heading, Table table, List<?> rows, int most) {
    if (!rows.isEmpty()) {
      out.line("\n" + style.bold(heading));
      table.print(out, "  ");
      rest(rows, most);
    }
  }

  private <T> List<T> first(List<T> all, int most) {
    return showsAll || all.size() <= most ? all : all.subList(0, most);
  }

  private void rest(List<?> all, int most) {
    int hidden = all.size() - first(all, most).size();
    if (hidden > 0) {
      out.line(style.faint("  … and " + hidden + " more, which --all shows"));
    }
  }

  private String fitted(String text) {
    return Style.inert(
        showsAll || text.length() <= VALUE_WIDTH ? text : Words.brief(text, VALUE_WIDTH));
  }
}
