package org.yoctocfa.bench.internal.peers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yoctocfa.bench.internal.measure.CallEdges;
import org.yoctocfa.syntax.Program;

class JellyGraphTest {
  @Test
  void countsAnotherToolsEdgesAgainstARun(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("p.js");
    Files.writeString(file, "function f() {}\nfunction g() {}\n(f());\ng();\n");
    String report =
        """
        {"files": ["p.js"],
         "functions": {"0": "0:1:1:1:16", "1": "0:2:1:2:16"},
         "calls": {"2": "0:3:1:3:6", "3": "0:4:1:4:4"},
         "fun2fun": [[0, 1]],
         "call2fun": [[2, 0], [2, 1], [3, 0]]}
        """;
    Program program = Program.read(file);
    CallEdges graph = JellyGraph.read(report, CallEdges.lower(program), folder);
    assertEquals(new CallEdges.Precision(2, 3, 1), graph.against(CallEdges.seenIn(program)));
  }
}
