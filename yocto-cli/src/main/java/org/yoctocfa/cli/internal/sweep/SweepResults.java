package org.yoctocfa.cli.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.yoctocfa.cli.internal.report.MergingNote;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.text.Words;

/**
 * What a sweep found.
 *
 * @param contrasted the programs of which this run made exactly two complete analyses
 * @param differences what those differ on
 */
public record SweepResults(List<Row> rows, List<String> contrasted, List<Difference> differences) {
  /** The headings of {@link #cells}. */
  public static final List<String> HEADINGS =
      List.of(
          "Program",
          "Configuration",
          "Time",
          "States",
          "Reachable",
          "Call edges",
          "One callee",
          "Definite",
          "Possible",
          "Merged");

  /** A row as people read it. One that is not done has its status for a time, and no more. */
  public static List<String> cells(Row row) {
    List<String> cells = new ArrayList<>(row.cell().key());
    cells.add(
        row.totals().map(done -> Words.time(done.millis())).orElse(Option.nameOf(row.status())));
    row.totals()
        .ifPresent(
            done ->
                Stream.of(
                        done.states(),
                        done.reachable(),
                        done.edges(),
                        done.oneCallee(),
                        done.definite(),
                        done.possible())
                    .forEach(count -> cells.add(count.toString())));
    row.totals().ifPresent(done -> cells.add(done.merging().map(MergingNote::word).orElse("?")));
    return cells;
  }

  public List<String> programs() {
    return rows.stream().map(row -> row.cell().program()).distinct().toList();
  }

  public List<String> configurations() {
    return rows.stream().map(row -> row.cell().configuration()).distinct().toList();
  }

  public List<Row> rowsOf(String program) {
    return rows.stream().filter(row -> row.cell().program().equals(program)).toList();
  }

  public List<Difference> differencesOf(String program) {
    return differences.stream().filter(difference -> difference.program().equals(program)).toList();
  }

  /** The two configurations of a contrasted program, in the order of its differences. */
  public List<String> sidesOf(String program) {
    return rowsOf(program).stream().map(row -> row.cell().configuration()).toList();
  }
}
