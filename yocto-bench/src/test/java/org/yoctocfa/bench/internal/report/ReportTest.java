package org.yoctocfa.bench.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ReportTest {
  @Test
  void aTableIsSavedAsMarkdownAndJson(@TempDir Path folder) throws IOException {
    Table table = new Table("Times");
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
  void aPlotHasAPointForEachFigureAndKeepsNamesAsText() throws Exception {
    Plot plot = new Plot("Growth", "copies", "ms", true);
    plot.add("<b>&", 1, 0.5);
    plot.add("<b>&", 10, 5.0);
    assertFalse(plot.add("<b>&", 100, null));
    String text = Plot.sideBySide(List.of(plot, new Plot("Empty", "x", "y", false)));
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new java.io.StringReader(text)));
    assertEquals(2, svg.getElementsByTagName("circle").getLength());
    assertTrue(svg.getDocumentElement().getTextContent().contains("<b>&"));
  }
}
