package org.yoctocfa.cli.internal.why;

import java.util.List;
import java.util.Optional;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.report.Names;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Style;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.syntax.Program;

/** Why-chains as text, each step with its source line. */
public final class WhyReport {
  private static final int MOST_CHAINS = 5;
  private static final int ANSWER_WIDTH = 160;
  private static final int WIDEST_MARGIN = 8;

  private final Result result;
  private final Names names;
  private final boolean showsAll;
  private final Output out;
  private final Style style;
  private boolean sawMerge;

  public WhyReport(Program program, Result result, boolean showsAll, Output out) {
    this.result = result;
    this.names = new Names(program, result);
    this.showsAll = showsAll;
    this.out = out;
    this.style = out.style();
  }

  /** Answers each question, for one value or for all. */
  public void write(List<Question> asked, Optional<String> value) {
    List<Question> reached =
        asked.stream().filter(question -> !chains(question, value).isEmpty()).toList();
    List<Question> questions = value.isEmpty() || reached.isEmpty() ? asked : reached;
    for (int i = 0; i < questions.size(); i++) {
      out.write(i == 0 ? "" : "\n");
      answer(questions.get(i), value);
    }
    if (sawMerge) {
      out.line(
          "\n"
              + style.yellow("[merged]")
              + " marks where the abstraction joins what a run keeps apart.");
      out.line(
          "From there a value may go where it never really does; another --context may prevent"
              + " it.");
    }
  }

  private void answer(Question question, Optional<String> value) {
    String nothing = result.complete() ? "nothing" : "nothing that was found in time";
    String answer = question.answer().isEmpty() ? nothing : question.answer();
    out.line(
        style.bold(
            Style.inert(
                names.of(question.place())
                    + ": "
                    + question.subject()
                    + " may "
                    + question.verb()
                    + " "
                    + (showsAll ? answer : Words.brief(answer, ANSWER_WIDTH)))));
    if (question.answer().isEmpty()) {
      result.findings().stream()
          .filter(finding -> finding.place().equals(question.place()))
          .findFirst()
          .ifPresent(finding -> out.line(Style.inert(finding.rule() + ": " + finding.message())));
    }
    List<Explanation> chains = chains(question, value);
    if (chains.isEmpty() && value.isPresent()) {
      out.line("\nNo chain brings " + Style.inert(value.get()) + " here.");
    }
    int shown = showsAll ? chains.size() : Math.min(MOST_CHAINS, chains.size());
    chains.subList(0, shown).forEach(this::chain);
    if (shown < chains.size()) {
      out.line(
          style.faint(
              "\n… and "
                  + (chains.size() - shown)
                  + " more: --value NAME picks one, and --all shows them"));
    }
  }

  private List<Explanation> chains(Question question, Optional<String> value) {
    return result.why(question.place()).stream()
        .filter(chain -> value.isEmpty() || follows(chain, value.get()))
        .toList();
  }

  private boolean follows(Explanation chain, String value) {
    return chain.value().equals(value)
        || chain.value().equals('"' + value + '"')
        || chain.function().filter(function -> isCalled(function, value)).isPresent();
  }

  private boolean isCalled(Result.Function function, String name) {
    String title = names.title(function);
    return name.equals(function.name())
        || name.equals(names.of(function.place()))
        || ("." + title).endsWith("." + name.replace(".prototype.", "."));
  }

  private void chain(Explanation chain) {
    out.line("\n" + style.cyan(Style.inert(chain.value())));
    List<Explanation.Step> steps = chain.steps();
    int width = steps.stream().mapToInt(step -> names.of(step.place()).length()).max().orElse(0);
    String margin = " ".repeat(Math.min(width, WIDEST_MARGIN) + 4) + style.faint("│ ");
    for (int i = 0; i < steps.size(); i++) {
      Explanation.Step step = steps.get(i);
      sawMerge |= step.merged();
      String place = names.of(step.place());
      out.line(
          "  "
              + Style.inert(place + " ".repeat(width + 2 - place.length()) + step.text())
              + (step.merged() ? " " + style.yellow("[merged]") : ""));
      if (i + 1 == steps.size() || !names.of(steps.get(i + 1).place()).equals(place)) {
        step.place().excerpt().stripIndent().lines().forEach(line -> out.line(margin + line));
      }
    }
  }
}
