package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.syntax.Program;

/** The models of files, sockets and child processes, which only the analysis follows. */
class OutsideModelsTest {
  private final Analyzer analyzer = Analyzer.of(Configuration.defaults().withoutMerging());

  static List<Path> programs() throws IOException {
    try (Stream<Path> files =
        Files.list(Session.ROOT.resolve("yocto-cli/src/test/resources/node/io"))) {
      return files.sorted().toList();
    }
  }

  /** Node enters every function of these programs. */
  @ParameterizedTest
  @MethodSource("programs")
  void everyFunctionIsReachedWithoutUnknownCode(Path program) {
    Result result = analyzer.analyze(Program.read(program));
    assertEquals(List.of(), result.unmodelled());
    assertEquals(
        List.of(),
        result.functions().stream()
            .filter(f -> !f.reachable())
            .map(Result.Function::place)
            .toList());
  }

  @Test
  void aCallbackIsACalleeOnlyOfTheCallThatRegisteredIt() {
    Result result =
        analyze(
            """
            const fs = require("fs"), zlib = require("zlib"), { exec } = require("child_process");
            function a() {} function b() {} function c() {} function d() {} function e() {} function f() {}
            fs.readFile("x", a); fs.readFile("y", b); fs.writeFile("x", "", c); fs.writeFile("y", "", d);
            zlib.gzip("", e); exec("x", f);
            """);
    assertEquals(
        List.of("a", "b", "c", "d", "e", "f"),
        result.calls().stream()
            .flatMap(call -> call.callees().stream())
            .map(Result.Function::name)
            .toList());
    assertEquals(1, result.call("fs.writeFile(\"y\", \"\", d)").callees().size());
  }

  @Test
  void anEventThatCannotFireReachesNoListener() {
    Result result =
        analyze(
            """
            require("http").createServer(function idle() {});
            require("net").createServer(function accepted() {}).on("message", function wrong() {}).listen(0);
            """);
    assertEquals(
        List.of("accepted"),
        result.functions().stream()
            .filter(Result.Function::reachable)
            .map(Result.Function::name)
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          const x = fs.readFileSync("a", "utf8")                        ; string
          const x = fs.readFileSync("a").readUInt8(0)                   ; number
          const x = fs.statSync("a").size                               ; number
          const x = fs.mkdirSync("a")                                   ; undefined
          fs.promises.readFile("a", { encoding: "hex" }).then(x => {})  ; string
          http.createServer(r => { const x = r.method }).listen(0)      ; string
          http.createServer(r => { const x = r.headers.host }).listen(0); string | undefined
          http.get("u", r => { const x = r.statusCode })                ; number
          require("child_process").exec("a", (e, x) => {})              ; string
          const x = require("crypto").createHash("a").digest("hex")     ; string
          fetch("u").then(r => r.text()).then(x => {})                  ; string
          const x = typeof JSON.parse(fs.readFileSync("a", "utf8")).a.b ; `"boolean" | "number" | "object" | "string" | "undefined"`
          """)
  void whatComesFromOutsideHasItsType(String statement, String value) {
    Result result = analyze("const fs = require('fs'), http = require('http');\n" + statement);
    assertEquals(value, result.variable("x").value().text());
    assertEquals(List.of(), result.unmodelled());
  }

  @Test
  void parsedDataAddsNoCallee() {
    Result result =
        analyze(
            """
            function unrelated() {}
            const data = JSON.parse(require("fs").readFileSync("a", "utf8"));
            data.handlers[0].run(unrelated);
            """);
    assertEquals(List.of(), result.call("data.handlers[0].run(unrelated)").callees());
    assertTrue(result.findings().stream().anyMatch(found -> found.rule().equals("not-a-function")));
  }

  /** The expected lines are what Node 22 prints. */
  @Test
  void pureMembersRun() {
    String program =
        """
        const fs = require("fs"), http = require("http"), https = require("https"), net = require("net");
        const zlib = require("zlib"), readline = require("readline");
        require("crypto"); require("child_process"); require("fs/promises");
        console.log(http.METHODS.length, http.METHODS.slice(6, 8).join(), http.STATUS_CODES[404]);
        console.log(fs.constants.O_EXCL, zlib.constants.Z_FINISH, zlib.codes[-3], fs.promises.constants === fs.constants);
        console.log(["1.2.3.4", "1.2.3", "01.2.3.4", "1.2.3.4.", "::", "::ffff:1.2.3.4", "fe80::1%eth0",
          "1:2:3:4:5:6:7:8", "1:2:3:4:5:6:7::", "1:2:3:4::5:6:7:8", "1::2::3", ":1"].map(net.isIP).join(""));
        const server = http.createServer();
        console.log(server instanceof net.Server, server.listening, server.address(), new https.Agent({ maxSockets: 2 }).maxSockets);
        try { http.validateHeaderName("a b"); } catch (error) { console.log(error.code); }
        const headers = new Headers({ B: " 1 ", a: "2" });
        headers.append("b", "3");
        console.log(JSON.stringify([...headers]), headers.get("c"));
        readline.moveCursor({ write: text => console.log(JSON.stringify(text)) }, -1, 2);
        """;
    assertEquals(
        """
        35 GET,HEAD Not Found
        128 4 Z_DATA_ERROR true
        400066666000
        true false null 2
        ERR_INVALID_HTTP_TOKEN
        [["a","2"],["b","1, 3"]] null
        "\\u001b[1D\\u001b[2B"
        """,
        Session.run("run", "-e", program).exits(0).out());
  }

  private Result analyze(String text) {
    return analyzer.analyze(Program.parse(text));
  }
}
