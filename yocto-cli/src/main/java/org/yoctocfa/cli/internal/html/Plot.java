package org.yoctocfa.cli.internal.html;

import java.util.List;
import org.yoctocfa.cli.internal.report.Totals;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.sweep.Row;
import org.yoctocfa.cli.internal.text.Quote;
import org.yoctocfa.cli.internal.text.Words;

/** One program's call edges and time under each configuration, as paired bars from zero. */
final class Plot {
  private static final int ROW = 24;
  private static final int LETTER = 7;
  private static final int BAR = 110;
  private static final int PANEL = 165;

  private Plot() {}

  static String of(String program, List<Row> rows) {
    List<Totals> done = rows.stream().flatMap(row -> row.totals().stream()).toList();
    long mostEdges = done.stream().mapToLong(Totals::edges).max().orElse(0);
    long mostMillis = done.stream().mapToLong(Totals::millis).max().orElse(0);
    int left =
        12
            + LETTER
                * rows.stream()
                    .mapToInt(row -> row.cell().configuration().length())
                    .max()
                    .orElse(0);
    StringBuilder svg =
        new StringBuilder(
            text("axis", left, 0, "call edges") + text("axis", left + PANEL, 0, "time"));
    int y = 0;
    for (Row row : rows) {
      y += ROW;
      svg.append(text("label", left - 8, y, row.cell().configuration()));
      if (row.totals().isPresent()) {
        Totals totals = row.totals().get();
        svg.append(bar("edges", left, y, totals.edges(), mostEdges, Long.toString(totals.edges())));
        svg.append(
            bar("time", left + PANEL, y, totals.millis(), mostMillis, Words.time(totals.millis())));
      } else {
        svg.append(text("failed", left, y, Option.nameOf(row.status())));
      }
    }
    return "<figure><figcaption>%s</figcaption><svg role=\"img\" aria-label=\"Call edges and time\" width=\"%d\" height=\"%d\">%s</svg></figure>"
        .formatted(Quote.html(program), left + 2 * PANEL, y + ROW, svg);
  }

  private static String bar(String kind, int x, int y, long value, long most, String label) {
    int width = (int) Math.max(1, BAR * value / Math.max(1, most));
    return "<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"16\" rx=\"2\"/>"
            .formatted(kind, x, y + 4, width)
        + text("figure", x + width + 5, y, label);
  }

  private static String text(String kind, int x, int y, String text) {
    return "<text class=\"%s\" x=\"%d\" y=\"%d\">%s</text>"
        .formatted(kind, x, y + 16, Quote.html(text));
  }
}
