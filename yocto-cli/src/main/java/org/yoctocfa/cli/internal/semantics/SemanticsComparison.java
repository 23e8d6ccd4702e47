package org.yoctocfa.cli.internal.semantics;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.text.Json;
import org.yoctocfa.cli.internal.text.Quote;

/** What {@code compare} prints for programs of the small languages. */
public record SemanticsComparison(List<SideBySide> programs) {
  public void table(Output out) {
    for (int i = 0; i < programs.size(); i++) {
      out.write(i == 0 ? "" : "\n");
      programs.get(i).print(out);
    }
  }

  public void jsonLines(Output out) {
    rows().forEach(row -> out.line(Json.line(row)));
  }

  public void csv(Output out) {
    List<Map<String, Object>> rows = rows();
    out.line(String.join(",", rows.get(0).keySet()));
    for (Map<String, Object> row : rows) {
      out.line(
          row.values().stream()
              .map(cell -> Quote.csv(cell.toString()))
              .collect(Collectors.joining(",")));
    }
  }

  private List<Map<String, Object>> rows() {
    return programs.stream().flatMap(program -> program.rows().stream()).toList();
  }
}
