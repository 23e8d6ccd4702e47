package org.yoctocfa.cli.internal.sweep;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Style;
import org.yoctocfa.cli.internal.shell.Table;
import org.yoctocfa.cli.internal.text.Json;
import org.yoctocfa.cli.internal.text.Quote;
import org.yoctocfa.cli.internal.text.Words;

/** A comparison as a table, CSV or JSON Lines. */
public final class ComparisonText {
  private static final int MOST_DIFFERENCES = 20;
  private static final int WIDTH = 100;

  private ComparisonText() {}

  public static void table(SweepResults comparison, boolean showsAll, Output out) {
    Table table = new Table(SweepResults.HEADINGS.toArray(new String[0]));
    table.alignRight(IntStream.range(2, SweepResults.HEADINGS.size()).toArray());
    comparison.rows().forEach(row -> table.row(SweepResults.cells(row).toArray(new String[0])));
    table.print(out, "");
    List<String> reasons =
        comparison.rows().stream()
            .filter(row -> row.status() != Row.Status.DONE)
            .map(row -> Option.nameOf(row.status()) + ": " + row.message())
            .distinct()
            .toList();
    if (!reasons.isEmpty()) {
      out.line("\n" + Style.inert(String.join("\n", reasons)));
    }
    for (String program : comparison.contrasted()) {
      differences(
          program, comparison.sidesOf(program), comparison.differencesOf(program), showsAll, out);
    }
  }

  private static void differences(
      String program,
      List<String> sides,
      List<Difference> differences,
      boolean showsAll,
      Output out) {
    out.line(
        "\n"
            + out.style()
                .bold(
                    Style.inert(
                        program
                            + ": "
                            + String.join(" and ", sides)
                            + " differ on "
                            + Words.count(differences.size(), "fact"))));
    int shown = showsAll ? differences.size() : Math.min(MOST_DIFFERENCES, differences.size());
    for (Difference difference : differences.subList(0, shown)) {
      out.line("  " + Style.inert((difference.place() + " " + difference.subject()).strip()));
      Table table = new Table();
      table.row(
          sides.get(0), showsAll ? difference.first() : Words.brief(difference.first(), WIDTH));
      table.row(
          sides.get(1), showsAll ? difference.second() : Words.brief(difference.second(), WIDTH));
      table.print(out, "      ");
    }
    if (shown < differences.size()) {
      out.line(
          out.style()
              .faint("  … and " + (differences.size() - shown) + " more, which --all shows"));
    }
  }

  public static void csv(SweepResults comparison, Output out) {
    out.line(String.join(",", Row.COLUMNS));
    for (Row row : comparison.rows()) {
      Map<String, Object> fields = row.fields();
      out.line(
          Row.COLUMNS.stream()
              .map(column -> Quote.csv(fields.getOrDefault(column, "").toString()))
              .collect(Collectors.joining(",")));
    }
  }

  public static void jsonLines(SweepResults comparison, Output out) {
    comparison.rows().forEach(row -> out.line(Json.line(row.fields())));
  }
}
