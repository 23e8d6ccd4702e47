package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;

/** Libraries, whose exports go to an unknown client. */
class UnknownClientTest {
  @TempDir Path folder;

  private static Result analyze(Program program) {
    return Analyzer.of(Configuration.defaults()).analyze(program);
  }

  private static String names(Result result, Predicate<Result.Function> test) {
    return String.join(
        " ", result.functions().stream().filter(test).map(Result.Function::name).sorted().toList());
  }

  private void write(String... namesAndTexts) throws IOException {
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      Path file = folder.resolve(namesAndTexts[i]);
      Files.createDirectories(file.getParent());
      Files.writeString(file, namesAndTexts[i + 1].replace('\'', '"'));
    }
  }

  private List<String> entries() throws IOException {
    Path root = folder.toRealPath();
    return Program.library(root).libraryEntries().stream()
        .map(entry -> root.relativize(entry.path().orElseThrow()).toString().replace('\\', '/'))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
      a     # dead # exports.a = function a() { b(); }; function b() {} function dead() {}
      a b   # dead # module.exports = function a() { return function b() {}; }; function dead() {}
      a b   # dead # export function a(f) { f(function b() {}); } function dead() {}
      a     # dead # await 0; export function a() {} function dead() {}
      a     # dead # function a() {} { let local = function dead() {}; }
      a     # dead # exports.a = function a() {}; if (require.main === module) (function dead() {})();
      a b   # dead # let on = false; module.exports = { a() { on = true; }, b() { if (on) c(); } }; function c() {} function dead() {}
      a     # dead # const local = { dead() {} }; exports.a = function a(o, k) { return o[k][k]; };
      """)
  void aClientReachesWhatIsExportedAndNothingElse(String callable, String dead, String text) {
    Program program = Program.library(Source.of("library", text));
    for (Configuration configuration :
        List.of(
            Configuration.defaults(),
            Configuration.preset("precise"),
            Configuration.defaults().withStore(Store.FLOW))) {
      Result result = Analyzer.of(configuration).analyze(program);
      assertEquals(callable, names(result, Result.Function::escapes), configuration.toString());
      assertEquals(dead, names(result, function -> !function.reachable()));
      assertTrue(
          result.findings().stream().noneMatch(one -> one.rule().equals("uncaught-exception")));
    }
  }

  @Test
  void aLibraryThatCannotLoadSaysSo() {
    Finding first =
        analyze(Program.library(Source.of("library", "exports.a = require('./none');")))
            .findings()
            .get(0);
    assertEquals("DEFINITE uncaught-exception", first.certainty() + " " + first.rule());
  }

  @Test
  void whatAnInnerFileExportsIsNotTheClients() throws IOException {
    write(
        "package.json",
        "{}",
        "index.js",
        "exports.a = require('./inner').used;",
        "inner.js",
        "module.exports = { used() {}, unused() {} };");
    List<Finding> findings = analyze(Program.library(folder)).findings();
    assertEquals(
        List.of("DEFINITE unused is never called"),
        findings.stream().map(one -> one.certainty() + " " + one.message()).toList());
  }

  @Test
  void aFolderStandsForAllThatItsPackageExports() throws IOException {
    write(
        "package.json",
        """
        { 'main': 'old.js', 'exports': {
          '.': { 'types': './a.d.ts', 'browser': './old.js', 'import': './a.mjs', 'require': './a.js' },
          './parts/*': './lib/*.js', './parts/private': null, './package.json': './package.json', './gone': './gone.js' } }
        """,
        "old.js",
        "",
        "a.js",
        "exports.f = function a() {};",
        "a.mjs",
        "export function b() {}",
        "lib/deep/c.js",
        "exports.f = function c() {};",
        "lib/private.js",
        "",
        "lib/broken.js",
        "(");
    assertEquals(List.of("a.js", "a.mjs", "lib/deep/c.js"), entries());
    Program program = Program.library(folder);
    assertEquals("a b c", names(analyze(program), Result.Function::escapes));
    assertEquals(
        2, program.warnings().stream().filter(line -> line.contains("no client can load")).count());
  }

  @Test
  void withoutExportsTheFilesThatTheMainOneDoesNotLoadAreEntriesToo() throws IOException {
    write(
        "package.json",
        "{'main': 'dist/main'}",
        "dist/main.js",
        "require('./inner');",
        "dist/inner.js",
        "",
        "dist/extra.js",
        "",
        "dist/main.min.js",
        "",
        "umd/main.js",
        "",
        "plugin/utc.js",
        "",
        "test/a.js",
        "",
        "a.test.js",
        "",
        "cli.js",
        "#!/usr/bin/env node",
        "node_modules/x/index.js",
        "");
    assertEquals(List.of("dist/main.js", "dist/extra.js", "plugin/utc.js"), entries());
  }

  @Test
  void aClientMayLoadTheEntriesInAnyOrder() throws IOException {
    write(
        "package.json",
        "{'exports': {'.': './a.js', './b': './b.js'}}",
        "state.js",
        "",
        "a.js",
        "if (require('./state').b) (function afterB() {})();",
        "b.js",
        "require('./state').b = true;");
    assertTrue(
        Analyzer.of(Configuration.preset("precise"))
            .analyze(Program.library(folder))
            .function("afterB")
            .reachable());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
      {'exports': './none.js'}             # exports no JavaScript file
      {'exports': '../up.js'}              # package.json:1:13: Invalid "exports" target
      {'exports': {'.': './a', 'b': './b'}} # cannot mix subpaths and conditions
      {                                    # Invalid package config
      """)
  void aBadPackageIsRefused(String manifest, String message) throws IOException {
    write("package.json", manifest);
    String said = assertThrows(SourceException.class, () -> Program.library(folder)).getMessage();
    assertTrue(said.contains(message), said);
  }
}
