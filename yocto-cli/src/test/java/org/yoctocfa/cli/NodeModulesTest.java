package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.concrete.JavaScript;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

/** Node's modules that both machines run. Beside each program lies what Node 22 prints for it. */
class NodeModulesTest {
  private static final Path FOLDER = Path.of("src/test/resources/node/pure");

  static List<Path> programs() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(file -> file.toString().endsWith("js")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void aRunPrintsWhatNodeDoes(Path program) throws IOException {
    Path expected = Path.of(program.toString().replaceFirst("\\.\\w+$", ".out"));
    assertEquals(Files.readString(expected), Session.run("run", program).exits(0).out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"events.js", "context.js", "event-target.js"})
  void theAnalysisCoversARun(String program) {
    Session.run("check", FOLDER.resolve(program)).exits(0).prints("no violation");
  }

  /** The callees are those of the last call, among the functions a, b and c. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          const e = new E(); e.on('x', a); e.once('x', b); e.on('y', c); e.emit('x')       | a b
          const e = new E(), f = new E(); e.on('x', a); f.on('x', b); f.emit('x')          | b
          const e = Object.assign({}, E.prototype); e.on('x', a); e.on('y', b); e.emit('y') | b
          const e = new E(); e.on('newListener', a); e.on('x', b)                           | a
          const e = new E(); e.on('error', a); e.on('y', b); E.once(e, 'x'); e.emit('x')    | ''
          const t = new EventTarget(); t.addEventListener('x', a); t.addEventListener('y', b); \
            t.dispatchEvent(new Event('y'))                                                 | b
          new S.Writable({ write: a }); const w = new S.Writable({ write: b }); w.write('') | b
          const r = new S.Readable({ read: a }); r.on('data', b); r.on('x', c); r.push('d') | a b
          const r = new S.Readable({ objectMode: true, read() {} }); r.on('data', f => f()); \
            r.on('error', b); r.on('end', c); r.push(a); let got = r.read(); got()          | a
          process.cwd = a; require('path').resolve('/x', 'y')                               | ''
          process.cwd = a; require('path').resolve('x')                                     | a
          require('util').promisify(a)(b)                                                   | a
          require('util').inspect({ [Symbol.for('nodejs.util.inspect.custom')]: a, b })     | a
          """)
  void aCallListsWhatNodeWouldCall(String program, String callees) {
    String prelude =
        "function a() {} function b() {} function c() {}"
            + " const E = require('events'), S = require('stream');";
    JsonNode report = Session.run("analyze", "--format", "json", "-e", prelude + program).json();
    JsonNode last = report.get("calls").get(0);
    for (JsonNode call : report.get("calls")) {
      last = call.get("end").asInt() > last.get("end").asInt() ? call : last;
    }
    Set<String> names = new TreeSet<>();
    for (JsonNode callee : last.get("callees")) {
      names.add(report.get("functions").get(callee.asInt()).path("name").asText());
    }
    names.retainAll(Set.of("a", "b", "c"));
    assertEquals(callees, String.join(" ", names));
    assertEquals(0, report.get("unmodelled").size());
  }

  @Test
  void aPathThatIsJoinedFromConstantsIsFollowed(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("other.js"), "module.exports = 'found';");
    Path main = folder.resolve("main.js");
    Files.writeString(
        main, "const got = require(require('path').join(__dirname, 'x', '..', 'other'));");
    Session.run("analyze", main).exits(0).prints("\"found\"");
  }

  @Test
  void aSignalMayArriveButNoOtherEventOfTheProcess() {
    String program = "process.on('SIGINT', function a() {}).on('other', function b() {})";
    JsonNode functions =
        Session.run("analyze", "--format", "json", "-e", program).json().get("functions");
    assertEquals("[true, false]", functions.findValues("reachable").toString());
  }

  @Test
  void anUnfinishedLineReachesATakerOfLines() {
    List<String> lines = new ArrayList<>();
    String text = "process.stdout.write('a'); console.log('b'); process.stdout.write('c\\nd')";
    JavaScript.MACHINE.run(
        Program.parse(text), RunOptions.defaults(Language.JS).withOutput(lines::add));
    assertEquals(List.of("ab", "c", "d"), lines);
  }

  @Test
  void aRunMayNotReadItsInput() {
    Session.run("run", "-e", "process.stdin.on('data', console.log)")
        .exits(2)
        .says("process.stdin");
  }
}
