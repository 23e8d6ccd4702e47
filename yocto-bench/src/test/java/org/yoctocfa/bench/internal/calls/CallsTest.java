package org.yoctocfa.bench.internal.calls;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.concrete.JavaScript;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

class CallsTest {
  /** What the recorder does in Node, with each pair printed. */
  private static final String RECORDER =
      """
      var pending = -1, $calls = {
        begin(call) { pending = call; return []; },
        end(result) { pending = -1; return result; },
        enter(callee) { console.log(pending + " " + callee); pending = -1; },
      };
      """;

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("p.js"), text).toRealPath();
  }

  private static SeenCalls record(Path file) {
    Instrumenter instrumenter = new Instrumenter();
    List<String> lines = new ArrayList<>();
    Outcome outcome =
        JavaScript.MACHINE.run(
            Program.parse(RECORDER + instrumenter.rewrite(file)),
            RunOptions.defaults(Language.JS).withOutput(lines::add));
    assertInstanceOf(Outcome.Value.class, outcome);
    return instrumenter.read(lines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          const f = x => 1, g = x => 2; f(g(0),); f((3) /* , */)       # g(0) > 2; f(g(0),) > 1; f((3) /* , */) > 1
          function F() {} new F; new (F)                               # new F > {}; new (F) > {}
          [0].map(x => 5)                                              # [0].map(x => 5) > 5
          const o = { get p() { return 1 } }; Math.abs(1); o.p         #
          const o = { get p() { return 1 } }; try { null() } catch { o.p } #
          function* g() { yield 1 } g().next()                         #
          const o = null; o?.f().g()                                   #
          function f() { "use strict"; if (this) throw 1 } (f)()       # (f)() > { "use strict"; if (this) throw 1 }
          """)
  void aRunChargesEachFunctionToItsCall(String text, String expected) throws IOException {
    List<String> pairs = new ArrayList<>();
    record(write(text))
        .callees()
        .forEach(
            (call, bodies) ->
                bodies.forEach(
                    body ->
                        pairs.add(
                            text.substring(call.start(), call.end())
                                + " > "
                                + text.substring(body.start(), body.end()))));
    assertEquals(Objects.requireNonNullElse(expected, ""), String.join("; ", pairs));
  }

  @Test
  void jellysGraphIsScoredAgainstARun() throws IOException {
    Path file = write("function f() {}\nfunction g() {}\n(f());\ng();\nf();\n");
    String report =
        """
        {"files": ["p.js"], "functions": {"0": "0:1:1:1:16", "1": "0:2:1:2:16"},
         "calls": {"2": "0:3:1:3:6", "3": "0:4:1:4:4", "4": "0:5:1:5:4"},
         "call2fun": [[2, 0], [2, 1], [3, 0], [4, 0]]}
        """;
    assertEquals(
        new ClaimedCalls.Score(3, 4, 1, 1.0 / 3),
        ClaimedCalls.ofJelly(new ObjectMapper().readTree(report), folder).against(record(file)));
  }

  @Test
  void aFunctionThatRunsButIsReportedUnreachableIsMissed() throws IOException {
    Path file = write("function f() {}\nf();");
    ObjectMapper json = new ObjectMapper();
    String report =
        """
        {"files": [%s], "functions": [{"id": 0, "file": 0, "start": 0, "end": 15, "reachable": false}],
         "calls": [{"file": 0, "start": 16, "end": 19, "callees": [0]}]}
        """
            .formatted(json.writeValueAsString(file.toString()));
    assertEquals(
        new ClaimedCalls.Score(1, 1, 1, 1),
        ClaimedCalls.ofYocto(json.readTree(report)).against(record(file)));
  }
}
