package org.yoctocfa.analysis.internal.client.taint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;

class TaintTest {
  private static final Taint RULES =
      rules("{'sources': ['source'], 'sinks': ['sink'], 'sanitizers': ['clean']}");
  private static final String FUNCTIONS =
      "\nfunction source() { return process.argv[2]; } function clean(x) { return x; } function sink() {}";

  private static Taint rules(String json) {
    return Taint.of(Source.of("rules.json", json.replace('\'', '"')));
  }

  private static Result analyze(Taint taint, String preset, Program program) {
    return Analyzer.of(taint.addTo(Configuration.preset(preset))).analyze(program);
  }

  private static List<Finding> flows(Result result) {
    return result.findings().stream().filter(one -> one.rule().equals("tainted-flow")).toList();
  }

  private static List<Integer> lines(Taint taint, String preset, Program program) {
    return flows(analyze(taint, preset, program)).stream().map(one -> one.place().line()).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0cfa", "1cfa", "2cfa", "mcfa", "precise"})
  void everyPresetFindsTheLeaksAndPreciseNoOthers(String preset) throws IOException {
    try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("flows.js"))) {
      Program program = Program.parse(Source.read("flows.js", in).text() + FUNCTIONS);
      List<Integer> leaks = List.of(4, 6, 10, 12, 13, 14, 16, 17, 18, 20, 22, 24);
      List<Integer> found = lines(RULES, preset, program);
      assertEquals(
          leaks,
          preset.equals("precise") ? found : found.stream().filter(leaks::contains).toList());
    }
  }

  @Test
  void aFlowThroughAMergedJobIsPlacedWhereTheJobIsRegistered() {
    Program program =
        Program.parse(
            "setTimeout(() => 1);\nsetTimeout(sink, 0, [source()]);\nsetTimeout(() => 2);"
                + FUNCTIONS);
    Result result =
        Analyzer.of(RULES.addTo(Configuration.defaults().with("merge", "1"))).analyze(program);
    List<Integer> lines = flows(result).stream().map(one -> one.place().line()).toList();
    assertTrue(lines.contains(2) && !lines.contains(4), lines::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0cfa", "precise"})
  void aConstantKeepsItsLabelWhenItIsFolded(String preset) {
    String program =
        """
        function source() { return "a,b"; } function sink() {}
        sink(source().split(",")[1].toUpperCase());
        sink(JSON.parse('{"k": "' + source() + '"}').k);
        sink(Object.keys({ [source()]: 1 })[0]);
        sink([...new Map([[source(), 1]]).keys()][0]);
        sink("a,b".split(",")[1].toUpperCase());
        if (source() === "a,b") sink("by a branch");
        """;
    assertEquals(List.of(2, 3, 4, 5), lines(RULES, preset, Program.parse(program)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source()",
        "{ a: [new Map([[source(), 1]])] }",
        "{ [source()]: 1 }",
        "Buffer.from(source())",
        "Symbol(source())",
        "() => source()"
      })
  void unknownCodeMayGiveBackWhatItWasHanded(String handed) {
    String program =
        "const u = require('v8').serialize, box = {}; sink(u());\nu("
            + handed
            + ");\nsink(u());\nu(box); sink(box.x);\nsink('plain');";
    assertEquals(List.of(1, 3, 4), lines(RULES, "0cfa", Program.parse(program + FUNCTIONS)));
    assertEquals(List.of(3, 4), lines(RULES, "precise", Program.parse(program + FUNCTIONS)));
  }

  @Test
  void thePathLeadsFromTheSourceToTheSink() {
    String program =
        "const box = {};\nbox.a = source();\nconst wrap = (x) => '<' + x;\nsink(wrap(box.a));";
    Finding flow = flows(analyze(RULES, "0cfa", Program.parse(program + FUNCTIONS))).get(0);
    assertEquals(
        List.of(
            "2 comes from source",
            "2 is written to property \"a\"",
            "4 is read from property \"a\"",
            "4 is passed to wrap",
            "3 is given to x",
            "3 is combined with another value",
            "3 is returned from wrap",
            "4 is passed to sink"),
        flow.path().stream().map(step -> step.place().line() + " " + step.text()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
      true  # cp.exec('ls ' + process.argv[2])
      true  # require('util').promisify(cp.exec)(process.env.COMMAND)
      true  # cp.spawn('/bin/sh', ['-c', process.argv[2]])
      true  # cp.execFileSync('ls', [process.argv[2]], { shell: true })
      false # cp.execFile('ls', [process.argv[2]])
      false # cp.execSync('ls', { env: process.env })
      false # cp.execSync('kill ' + parseInt(process.argv[2]))
      true  # eval(process.argv[2])
      true  # new Function('a', process.argv[2])
      true  # require(process.env.PLUGIN)
      true  # import(process.argv[2])
      true  # fs.promises.readFile(process.argv[2])
      false # fs.writeFileSync('log', process.argv[2])
      false # fs.readFileSync(require('path').basename(process.argv[2]))
      true  # http.createServer((request) => fs.unlinkSync('.' + request.url)).listen(0)
      true  # http.createServer((request) => request.on('data', (body) => cp.execSync(JSON.parse(body).c))).listen(0)
      false # http.createServer((request) => cp.execSync(request.url === '/' ? 'a' : 'b')).listen(0)
      """)
  void theRulesForNodeTellInjectionsFromTheirLookAlikes(boolean injects, String code) {
    Program program =
        Program.parse(
            "const cp = require('child_process'), fs = require('fs'), http = require('http');\n"
                + code);
    assertEquals(injects ? List.of(2) : List.of(), lines(Taint.node(), "0cfa", program));
  }

  @Test
  void allThatALibrarysClientGivesIsASource() {
    String library =
        """
        function sink() {} const settings = { shell: "sh" }, hidden = { shell: "sh" };
        exports.argument = (options) => sink(options.command);
        exports.callback = (ask) => sink(ask());
        exports.written = () => sink(settings.shell);
        exports.constant = (unused) => sink(hidden.shell);
        exports.cleaned = (text) => sink(clean(text));
        exports.quoted = (text) => sink(`a ${clean(text).trim()}` + clean(text));
        exports.mixed = (text) => sink(clean(text).concat(text));
        exports.Shell = class { run() { sink(this.command); } };
        exports.settings = settings; function clean(x) { return x.replace(/\\W/g, ""); }
        """;
    Program program = Program.library(Source.of("library", library));
    assertEquals(List.of(2, 3, 4, 8, 9), lines(RULES.ofLibrary(), "0cfa", program));
  }

  @Test
  void aNameThatMatchesNothingGetsAWarning() {
    Taint taint =
        rules(
            "{'sources': ['process.argv', 'sorce'],\n'sinks': ['fs.readFile', 'fs.reedFile', 'db.query']}");
    assertEquals(
        List.of(
            "rules.json:1:30: warning: sorce matches nothing in the program or the host",
            "rules.json:2:26: warning: fs.reedFile matches nothing in the program or the host"),
        taint.warnings(analyze(taint, "0cfa", Program.parse("db.query(1)"))));
    assertEquals(
        List.of(), Taint.node().warnings(analyze(Taint.node(), "0cfa", Program.parse("1"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
      []                          # 1:1: expected an object
      {'sinks': ['a',]}           # 1:16: invalid JSON
      {'sink': []}                # 1:2: unknown key
      {'sinks': [], 'sinks': []}  # 1:15: sinks is given twice
      {'sinks': 'a'}              # 1:11: sinks must be a list
      {'sinks': [1]}              # 1:12: expected a name
      {'sinks': ['a(,)']}         # 1:12: expected the positions
      {'sources': ['a(0)']}       # 1:14: only a sink
      {'sources': []}             # 1:1: the rules have no sinks
      {'sinks': []} 1             # 1:15: more text follows
      """)
  void aMistakeInTheRulesHasItsPlace(String json, String message) {
    String said = assertThrows(SourceException.class, () -> rules(json)).getMessage();
    assertTrue(said.startsWith("rules.json:" + message), said);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0cfa", "precise"})
  void theLengthOfASpreadTextIsTainted(String preset) {
    Program program =
        Program.parse(
            "const text = String(source());\nsink([...text].length);\nsink([...'ab'].length);"
                + FUNCTIONS);
    assertEquals(List.of(2), lines(RULES, preset, program));
  }
}
