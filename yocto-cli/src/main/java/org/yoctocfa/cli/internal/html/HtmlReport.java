package org.yoctocfa.cli.internal.html;

import java.util.List;
import org.yoctocfa.cli.internal.report.Report;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.text.Json;

/** The page for exploring a result: the data as JSON, and the scripts that draw it. */
public final class HtmlReport {
  private static final String DAGRE = "/META-INF/resources/webjars/dagre/0.8.4/";
  private static final List<String> SCRIPTS =
      List.of(
          "dom.js",
          "tokens.js",
          "model.js",
          "source.js",
          "inspector.js",
          "summary.js",
          "graph.js",
          "sidebar.js",
          "main.js");

  private HtmlReport() {}

  public static void write(Report report, Output out) {
    // With no < in it, the data can neither end its element nor open a comment.
    String data = Json.line(new PageData(report).toJson()).replace("<", "\\u003c");
    Page.open(report.program().source().name(), "report.css", out);
    out.write(Page.resource("report.html"));
    out.line("<script id=\"data\" type=\"application/json\">" + data + "</script>");
    out.line("<script>\n/* dagre\n" + Page.resource(DAGRE + "LICENSE") + "*/");
    out.line(Page.resource(DAGRE + "dist/dagre.min.js") + "\n</script>");
    out.line("<script type=\"module\">");
    for (String script : SCRIPTS) {
      out.line(Page.resource(script));
    }
    out.line("</script>");
    Page.close(out);
  }
}
