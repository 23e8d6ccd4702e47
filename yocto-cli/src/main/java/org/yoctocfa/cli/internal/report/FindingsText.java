package org.yoctocfa.cli.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.cli.internal.report.Causes.Cause;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Style;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.syntax.Place;

/** The findings of the text report: as many as there is room for, the first few with their code. */
final class FindingsText {
  private static final int MOST_DETAILED = 5;
  private static final int MOST_STEPS = 6;
  private static final int PLACE_WIDTH = 60;
  private static final String HANGING = "    ";

  private final Report report;
  private final List<Cause> causes;
  private final Output out;
  private final int width;

  /** For each cause its lines, which are none if there was no room for it. */
  private final List<List<String>> blocks = new ArrayList<>();

  FindingsText(Report report, List<Cause> causes, Output out, int width) {
    this.report = report;
    this.causes = causes;
    this.out = out;
    this.width = width;
    for (int i = 0; i < causes.size(); i++) {
      blocks.add(List.of());
    }
  }

  /** Takes up to so many lines, and gives those that are left. */
  int fit(int lines) {
    if (causes.isEmpty()) {
      return lines;
    }
    // One line is the blank one above, and one may have to count the rest.
    int free = lines - (causes.size() > lines - 1 ? 2 : 1);
    // A flood of one rule's findings must hide no other rule's.
    Set<String> kinds = new HashSet<>();
    for (int i = 0; i < causes.size(); i++) {
      Finding first = causes.get(i).first();
      if (kinds.add(first.certainty() + first.rule()) && free > 0) {
        free = replace(i, statement(causes.get(i), 1), free);
      }
    }
    for (int i = 0; i < causes.size() && free > 0; i++) {
      free = replace(i, statement(causes.get(i), 1), free);
    }
    for (int i = 0; i < causes.size() && free > 0; i++) {
      free = replace(i, statement(causes.get(i), 2), free);
    }
    // The line of a dead function tells less than that of an error, or than a path.
    int detailed = 0;
    for (boolean dead : new boolean[] {false, true}) {
      for (int i = 0; i < causes.size() && detailed < MOST_DETAILED && free > 0; i++) {
        if (causes.get(i).first().rule().equals(ReportedFindings.UNREACHABLE) == dead) {
          free = replace(i, detailed(causes.get(i), MOST_STEPS), free);
          detailed++;
        }
      }
    }
    return free;
  }

  void showAll() {
    for (int i = 0; i < causes.size(); i++) {
      blocks.set(i, detailed(causes.get(i), Integer.MAX_VALUE));
    }
  }

  private int replace(int index, List<String> lines, int free) {
    int more = lines.size() - blocks.get(index).size();
    if (more > free) {
      return free;
    }
    blocks.set(index, lines);
    return free - more;
  }

  void print() {
    out.write(causes.isEmpty() ? "" : "\n");
    int hidden = 0;
    for (List<String> block : blocks) {
      hidden += block.isEmpty() ? 1 : 0;
      for (String line : block) {
        out.line(line);
      }
    }
    if (hidden > 0) {
      out.line(Section.rest(hidden, out));
    }
  }

  /** The place, the rule and the message, in up to so many lines. */
  private List<String> statement(Cause cause, int most) {
    Finding finding = cause.first();
    String place = placeOf(finding.place()) + ": ";
    String label = Option.nameOf(finding.certainty()) + " " + Style.inert(finding.rule());
    String message = Style.inert(report.messageOf(finding)).replace('\n', ' ') + others(cause);
    List<String> lines = wrap(place + label + ": " + message, most);
    Style style = out.style();
    String painted =
        report.findings().isCaught(finding)
            ? style.faint(label)
            : finding.certainty() == Finding.Certainty.DEFINITE
                ? style.red(label)
                : style.yellow(label);
    if (lines.get(0).startsWith(place + label)) {
      lines.set(0, place + painted + lines.get(0).substring((place + label).length()));
    }
    return lines;
  }

  private String others(Cause cause) {
    List<Place> places = new ArrayList<>();
    String uncaught = "";
    for (Finding other : cause.others()) {
      if (other.rule().equals(ReportedFindings.UNCAUGHT)) {
        uncaught = "; " + Option.nameOf(other.certainty()) + " " + other.rule() + " follows";
      } else {
        places.add(other.place());
      }
    }
    if (places.isEmpty()) {
      return uncaught;
    } else if (cause.first().rule().equals(ReportedFindings.UNREACHABLE)) {
      return "; likewise " + Words.count(places.size(), "function") + " inside it";
    }
    StringJoiner listed = new StringJoiner(", ", "; likewise at ", "");
    for (Place place : places.subList(0, Math.min(2, places.size()))) {
      boolean isNear = place.source() == cause.first().place().source();
      listed.add(isNear ? place.line() + ":" + place.column() : placeOf(place));
    }
    return listed + (places.size() > 2 ? " and " + (places.size() - 2) + " more" : "") + uncaught;
  }

  private List<String> detailed(Cause cause, int mostSteps) {
    List<String> lines = statement(cause, 3);
    lines.addAll(excerpt(cause.first().place()));
    List<Explanation.Step> path = cause.first().path();
    int skipped = path.size() <= mostSteps ? 0 : path.size() - mostSteps + 1;
    for (int i = 0; i < path.size(); i++) {
      if (skipped > 0 && i == mostSteps / 2) {
        lines.add(out.style().faint(HANGING + "… " + skipped + " more steps, which --all shows"));
        i += skipped;
      }
      Explanation.Step step = path.get(i);
      String text = Style.inert(report.files().shorten(step.text()));
      lines.add(Words.clip(HANGING + placeOf(step.place()) + ": " + text, width));
    }
    return lines;
  }

  /** The line without its indentation, and a caret that stays within the width. */
  private List<String> excerpt(Place place) {
    String[] lines = Style.inert(place.excerpt()).replace('\t', ' ').split("\n", -1);
    int caret = lines[1].length() - 1;
    int from = Math.min(caret, lines[0].length() - lines[0].stripLeading().length());
    String cut = "";
    // Where the two lines differ in length up to the caret, a cut would shift one of them.
    if (caret - from > width - 20 && lines[0].chars().allMatch(c -> c < 0x300)) {
      from = caret - width / 2;
      cut = "...";
    }
    return List.of(
        Words.clip("  " + cut + lines[0].substring(from), width),
        Words.clip("  " + " ".repeat(cut.length()) + lines[1].substring(from), width));
  }

  private String placeOf(Place place) {
    String text = Style.inert(report.files().of(place));
    return width == Integer.MAX_VALUE ? text : Words.clipStart(text, PLACE_WIDTH);
  }

  /** What does not fit is taken from the last line's start, since a message ends with its point. */
  private List<String> wrap(String text, int most) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (lines.size() + 1 < most && rest.length() > width) {
      int space = rest.lastIndexOf(' ', width);
      int end = space > width / 2 ? space : rest.offsetByCodePoints(width + 1, -1);
      lines.add(rest.substring(0, end));
      rest = HANGING + rest.substring(end).stripLeading();
    }
    lines.add(
        lines.isEmpty()
            ? Words.clip(rest, width)
            : HANGING
                + Words.clipStart(rest.substring(HANGING.length()), width - HANGING.length()));
    return lines;
  }
}
