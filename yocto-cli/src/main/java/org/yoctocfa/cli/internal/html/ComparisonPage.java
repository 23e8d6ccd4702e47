package org.yoctocfa.cli.internal.html;

import java.util.List;
import java.util.stream.Collectors;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.sweep.Difference;
import org.yoctocfa.cli.internal.sweep.Row;
import org.yoctocfa.cli.internal.sweep.SweepResults;
import org.yoctocfa.cli.internal.text.Quote;
import org.yoctocfa.cli.internal.text.Words;

/** A comparison as a page: a plot for each program, the table, and the differences. */
public final class ComparisonPage {
  private ComparisonPage() {}

  public static void write(SweepResults comparison, Output out) {
    List<String> configurations = comparison.configurations();
    Page.open("Comparison", "comparison.css", out);
    out.line(
        "<h1><b>Yocto-CFA</b> "
            + Words.count(comparison.programs().size(), "program")
            + " under "
            + Words.count(configurations.size(), "configuration")
            + "</h1>");
    out.line("<p class=\"faint\">Fewer call edges mean more precision; time is the price.</p>");
    out.line("<div class=\"plots\">");
    for (String program : comparison.programs()) {
      out.line(figure(program, comparison.rowsOf(program)));
    }
    out.line("</div>\n<table class=\"counts\">\n" + row("th", SweepResults.HEADINGS) + "</tr>");
    for (Row row : comparison.rows()) {
      String reason =
          row.totals().isPresent()
              ? ""
              : "<td class=\"reason\" colspan=\"7\">" + Quote.html(row.message()) + "</td>";
      out.line(row("td", SweepResults.cells(row)) + reason + "</tr>");
    }
    out.line("</table>");
    for (String program : comparison.contrasted()) {
      differences(program, comparison.sidesOf(program), comparison.differencesOf(program), out);
    }
    Page.close(out);
  }

  private static String figure(String program, List<Row> rows) {
    Plot plot =
        new Plot(
            "Call edges and time",
            new Plot.Panel("edges", "call edges", false),
            new Plot.Panel("time", "time", false));
    for (Row row : rows) {
      String label = row.cell().configuration();
      row.totals()
          .ifPresentOrElse(
              done ->
                  plot.row(
                      label,
                      new Plot.Bar((double) done.edges(), Long.toString(done.edges())),
                      new Plot.Bar((double) done.millis(), Words.time(done.millis()))),
              () -> plot.failed(label, Option.nameOf(row.status())));
    }
    return "<figure><figcaption>"
        + Quote.html(program)
        + "</figcaption>"
        + plot.element()
        + "</figure>";
  }

  private static void differences(
      String program, List<String> sides, List<Difference> differences, Output out) {
    out.line(
        "<details open><summary>"
            + Quote.html(program)
            + ": the two differ on "
            + Words.count(differences.size(), "fact")
            + "</summary>");
    if (!differences.isEmpty()) {
      out.line(
          "<table class=\"differences\">\n"
              + row("th", List.of("Place", "Fact", sides.get(0), sides.get(1)))
              + "</tr>");
      differences.forEach(
          fact ->
              out.line(
                  row("td", List.of(fact.place(), fact.subject(), fact.first(), fact.second()))
                      + "</tr>"));
      out.line("</table>");
    }
    out.line("</details>");
  }

  /** A row that is still open. */
  private static String row(String tag, List<String> cells) {
    return cells.stream()
        .map(cell -> "<" + tag + ">" + Quote.html(cell) + "</" + tag + ">")
        .collect(Collectors.joining("", "<tr>", ""));
  }
}
