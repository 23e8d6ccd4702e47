package org.yoctocfa.bench.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.yoctocfa.cli.internal.html.Plot;

class ReportTest {
  @Test
  void aTableIsSavedAsMarkdownAndJson(@TempDir Path folder) throws IOException {
    Measurements table = new Measurements("Times");
    table.add(new Measurement().with("program", "a|b").with("ratio", 2.0).with("other", 1.0));
    table.add(new Measurement().with("program", "c").with("ratio", 8.0).with("other", "exit 1"));
    table.addGeometricMeans("ratio", "other");
    Results results = new Results(folder, "task", new PrintStream(OutputStream.nullOutputStream()));
    results.add(table);
    results.save();
    assertEquals(
        """
        ### Times

        | program        | ratio |  other |
        | -------------- | ----: | -----: |
        | a\\|b           | 2.000 |  1.000 |
        | c              | 8.000 | exit 1 |
        | geometric mean | 4.000 |        |
        """,
        Files.readString(folder.resolve("task.md")));
    String json = Files.readString(folder.resolve("task.json")).replaceAll("\\s", "");
    assertTrue(json.contains("\"Times\":[{\"program\":\"a|b\",\"ratio\":2.0,\"other\":1.0}"), json);
  }

  @Test
  void aPlotHasABarForEachFigureAndKeepsNamesAsText() throws Exception {
    Plot plot = new Plot("Growth", new Plot.Panel("time", "ms", true));
    plot.row("<b>&", new Plot.Bar(1, "1"));
    plot.row("more", new Plot.Bar(8, "8"));
    plot.failed("most", "stopped");
    String text = plot.document();
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new java.io.StringReader(text)));
    assertEquals(2, svg.getElementsByTagName("rect").getLength());
    assertEquals(
        "27",
        svg.getElementsByTagName("rect")
            .item(0)
            .getAttributes()
            .getNamedItem("width")
            .getNodeValue());
    assertTrue(svg.getDocumentElement().getTextContent().contains("<b>&"));
  }
}
