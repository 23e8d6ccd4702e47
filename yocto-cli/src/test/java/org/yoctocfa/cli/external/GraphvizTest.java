package org.yoctocfa.cli.external;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yoctocfa.cli.Awkward;
import org.yoctocfa.cli.Child;
import org.yoctocfa.cli.SampleProject;
import org.yoctocfa.cli.Session;

class GraphvizTest {
  /** The lines of text that Graphviz draws for a graph. */
  private static List<String> drawn(String graph) throws Exception {
    Process dot = new ProcessBuilder("dot", "-Tjson").start();
    try (OutputStream in = dot.getOutputStream()) {
      in.write(graph.getBytes(StandardCharsets.UTF_8));
    }
    JsonNode drawing =
        Session.parse(new String(dot.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    Child.finish(dot).exits(0);
    return drawing.findValuesAsText("text");
  }

  @Test
  void namesStayTextInTheCallGraph() throws Exception {
    List<String> texts =
        drawn(Session.run("analyze", "--format", "dot", "-e", Awkward.program()).exits(0).out());
    assertTrue(texts.containsAll(Awkward.NAMES), texts.toString());
  }

  @Test
  void filesAndPackagesHaveFramesOrAPackageIsOneNode(@TempDir Path folder) throws Exception {
    SampleProject.in(folder);
    List<String> whole = drawn(Session.run("analyze", "--format", "dot", folder).out());
    assertTrue(
        whole.containsAll(
            List.of("src/app.js", "noisy", "node_modules/noisy/index.js", "Cache.get")),
        whole.toString());
    List<String> folded =
        drawn(
            Session.run("analyze", "--format", "dot", "--scope", "project", folder)
                .prints("top -> \"package noisy\";")
                .out());
    assertTrue(folded.contains("2 functions") && !folded.contains("Cache.get"), folded.toString());
  }

  @Test
  void itReadsTheGraphOfStates() throws Exception {
    String graph =
        Session.run(
                "analyze",
                "--format",
                "dot",
                "--store",
                "state",
                "-e",
                "const f = () => '\"\\\\N'; f();")
            .exits(0)
            .out();
    List<String> texts = drawn(graph);
    assertTrue(texts.stream().anyMatch(text -> text.contains("'\"\\\\N'")), texts.toString());
  }
}
