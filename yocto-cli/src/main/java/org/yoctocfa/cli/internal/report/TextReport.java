package org.yoctocfa.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.report.Causes.Cause;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Style;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.syntax.Place;

/**
 * The report for a terminal. Unless all is asked for, it fits one screen, whose lines go to the
 * project's own findings first.
 */
public final class TextReport {
  private static final int LINES = 60;
  private static final int COLUMNS = 120;

  /** The rows that a summary keeps, however many findings there are. */
  private static final int FEW_ROWS = 3;

  private static final int ROWS = 12;
  private static final int GAPS = 6;
  private static final int VARIABLES = 6;
  private static final int FEW_CALLEES = 4;
  private static final int CELL_WIDTH = 32;

  private final Report report;
  private final Result result;
  private final Names names;
  private final LibraryText library;
  private final boolean showsAll;
  private final int width;
  private final Output out;
  private final Style style;

  public TextReport(Report report, boolean showsAll, Output out) {
    this.report = report;
    this.result = report.result();
    this.names = report.names();
    this.library = new LibraryText(report);
    this.showsAll = showsAll;
    this.width = showsAll ? Integer.MAX_VALUE : COLUMNS;
    this.out = out;
    this.style = out.style();
  }

  public void write() {
    List<String> head = outcome();
    List<String> foot = footer();
    List<Finding> ranked = report.findings().ranked();
    List<Cause> causes = causes(ranked);
    FindingsText findings = new FindingsText(report, causes, out, width);
    FindingCounts counts = new FindingCounts(report, ranked);
    if (counts.hasDependencies() && causes.isEmpty()) {
      head.add("");
      head.add("No findings in the project's own files" + (result.complete() ? "." : " so far."));
    }
    Section<?> rules = counts.byRule();
    Section<?> dependencies = counts.byDependency();
    Section<?> unmodelled = gaps("Not modelled, so no finding is definite", Gap.unmodelled(report));
    Section<?> assumed = gaps("Assumed", Gap.assumed(report));
    Section<?> entries = library.entries();
    Section<?> callable = library.callable();
    Section<?> losses = new Section<>("Where precision was lost", result.losses(), this::cells);
    List<Section<?>> summaries = List.of(unmodelled, assumed, dependencies, callable, losses);
    Section<?> calls = calls();
    Section<?> variables = variables();
    List<Section<?>> sections =
        List.of(
            rules, dependencies, unmodelled, assumed, losses, entries, callable, calls, variables);

    if (showsAll) {
      findings.showAll();
      for (Section<?> section : sections) {
        section.grow(Integer.MAX_VALUE, Integer.MAX_VALUE);
      }
    } else {
      int free = rules.grow(ROWS, LINES - head.size() - foot.size());
      for (Section<?> summary : summaries) {
        free = summary.grow(FEW_ROWS, free);
      }
      free = findings.fit(free);
      free = unmodelled.grow(GAPS, free);
      free = assumed.grow(GAPS, free);
      free = losses.grow(GAPS, free);
      free = dependencies.grow(LINES, free);
      free = callable.grow(ROWS, entries.grow(FEW_ROWS, free));
      variables.grow(VARIABLES, calls.grow(ROWS, free));
    }

    for (String line : head) {
      out.line(line);
    }
    findings.print();
    for (Section<?> section : sections) {
      section.print(out, width);
    }
    for (String line : foot) {
      out.line(line);
    }
  }

  private List<String> outcome() {
    List<String> lines = new ArrayList<>();
    if (!result.complete()) {
      lines.add(style.yellow("The analysis was cut short: any fact may be missing."));
    }
    if (result.hasUnknownClient()) {
      return lines;
    }
    String none = result.complete() ? "none, since no run completes normally" : "none so far";
    lines.add(labelled("Result: ", result.value().isEmpty() ? none : textOf(result.value())));
    if (!result.thrown().isEmpty()) {
      lines.add(labelled("May throw: ", textOf(result.thrown())));
    }
    return lines;
  }

  private String labelled(String label, String text) {
    return style.bold(label) + Words.clip(Style.inert(text), width - label.length());
  }

  private List<Cause> causes(List<Finding> ranked) {
    List<Cause> each = new ArrayList<>();
    List<Finding> own = new ArrayList<>();
    for (Finding finding : ranked) {
      if (showsAll) {
        each.add(new Cause(finding, List.of()));
      } else if (report.findings().concernsProject(finding)) {
        own.add(finding);
      }
    }
    return showsAll ? each : Causes.of(own, report);
  }

  private Section<Gap> gaps(String heading, List<Gap> gaps) {
    return new Section<>(
        heading,
        gaps,
        gap ->
            new String[] {
              showsAll ? gap.name() : Words.clip(gap.name(), COLUMNS / 2), placesOf(gap)
            });
  }

  private String placesOf(Gap gap) {
    List<Place> places = gap.places();
    if (!showsAll) {
      return Words.clipStart(report.files().of(places.get(0)), COLUMNS / 3)
          + (places.size() > 1 ? " and " + (places.size() - 1) + " more" : "");
    }
    StringJoiner all = new StringJoiner(", ");
    for (Place place : places) {
      all.add(report.files().of(place));
    }
    return all.toString();
  }

  /** The advice comes before the cause, which is the first to be clipped. */
  private String[] cells(Result.Loss loss) {
    return new String[] {cell(loss.place()), "try " + loss.advice(), loss.cause()};
  }

  private Section<Result.Call> calls() {
    List<Result.Call> calls = new ArrayList<>();
    for (Result.Call call : result.calls()) {
      if (showsAll
          ? call.reachable()
          : report.files().isOwn(call.place()) && !call.callees().isEmpty()) {
        calls.add(call);
      }
    }
    return new Section<>("Calls", calls, this::cells);
  }

  private String[] cells(Result.Call call) {
    int count = call.callees().size();
    String callees = (count > FEW_CALLEES ? count + " functions: " : "") + names.calleesOf(call);
    return new String[] {
      cell(call.place()),
      cell(names.callerOf(call)),
      Names.title(call),
      "→ " + (callees.isEmpty() ? "nothing" : callees)
    };
  }

  private Section<Result.Variable> variables() {
    List<Result.Variable> variables = new ArrayList<>();
    for (Result.Variable variable : result.variables()) {
      if (showsAll || (report.files().isOwn(variable.place()) && isTelling(variable))) {
        variables.add(variable);
      }
    }
    return new Section<>("Variables", variables, this::cells);
  }

  private String[] cells(Result.Variable variable) {
    AbstractValue value = variable.value();
    return new String[] {
      cell(variable.place()), cell(variable.name()), value.isEmpty() ? "nothing" : textOf(value)
    };
  }

  /** That {@code f} holds function {@code f} is no news. */
  private static boolean isTelling(Result.Variable variable) {
    AbstractValue value = variable.value();
    return !value.isEmpty()
        && !(value.types().size() == 1
            && value.functions().size() == 1
            && value.functions().get(0).name().equals(variable.name()));
  }

  private List<String> footer() {
    List<String> lines = new ArrayList<>(List.of(""));
    for (String note : report.notes()) {
      lines.add(style.yellow(Words.clip(Style.inert(note), width)));
    }
    if (report.files().root().isPresent()) {
      String root = Style.inert(report.files().root().get().toString());
      lines.add(style.faint("Paths are relative to " + Words.clipStart(root, width - CELL_WIDTH)));
    }
    Optional<String> preset = report.preset();
    if (preset.isPresent()) {
      lines.add(style.faint("Analyzed with the preset " + preset.get() + "."));
    }
    Totals totals = Totals.of(result);
    lines.add(
        totals.reachable()
            + " of "
            + Words.count(result.functions().size(), "function")
            + " reachable, "
            + Words.count(totals.edges(), "call edge")
            + ", "
            + report.findings().count(Finding.Certainty.DEFINITE)
            + " definite and "
            + report.findings().count(Finding.Certainty.POSSIBLE)
            + " possible findings "
            + style.faint(
                "("
                    + Words.count(totals.states(), "state")
                    + ", "
                    + Words.time(totals.millis())
                    + ")"));
    return lines;
  }

  private String textOf(AbstractValue value) {
    return report.files().shorten(value.text());
  }

  private String cell(Place place) {
    return showsAll ? names.of(place) : Words.clipStart(names.of(place), CELL_WIDTH);
  }

  private String cell(String name) {
    return showsAll ? name : Words.clip(name, CELL_WIDTH);
  }
}
