package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;

class HostModelsTest {
  private static final HostModule STORE =
      HostModule.of(
          "key.store",
          """
          const EventEmitter = require('node:events');
          const entries = new Map();
          class Watcher extends EventEmitter {}
          return {
            Watcher,
            version: 3,
            put(key, value) { entries.set(key, value); },
            get(key, done) { host.later(() => done(host.maybe() ? null : entries.get(key))); },
            async size() { return host.anyNumber(); },
            name: () => host.anyString(),
          };
          """);

  /** The analysis, once a run has been held against it. */
  private static Result checked(Configuration configuration, String text) {
    Program program = Program.parse(text);
    Soundness.Report report = Soundness.of(configuration).check(List.of(program)).assertPassed();
    assertEquals(List.of(), report.unexercised());
    assertEquals(0, report.cutShort());
    Result result = Analyzer.of(configuration).analyze(program);
    assertEquals(List.of(), result.unmodelled());
    return result;
  }

  private static String text(Result result, String variable) {
    return result.variable(variable).value().text();
  }

  @ParameterizedTest
  @MethodSource("org.yoctocfa.analysis.DetailsTest#engines")
  void aModuleHasOneStateAndMayCallBackLater(Configuration configuration) {
    Result result =
        checked(
            configuration.withHostModule(STORE),
            """
            const store = require('key.store');
            require('key.store').put('k', 'v');
            store.get('k', function got(value) {});
            store.size().then(size => {});
            new store.Watcher().on('x', function heard() {}).emit('x');
            const version = store.version, name = store.name();
            """);
    assertEquals("3", text(result, "version"));
    assertEquals("string", text(result, "name"));
    assertEquals(Set.of("number"), result.variable("size").value().types());
    assertTrue(result.variable("value").value().mayBe("v"));
    assertTrue(result.variable("value").value().mayBeNull());
    assertEquals(List.of(result.function("got")), result.calls().get(3).callees());
    assertTrue(result.function("heard").reachable());
    assertEquals(List.of(), result.findings());
  }

  @Test
  void aModuleCanBeImported() {
    Result result =
        checked(
            Configuration.defaults().withHostModule(STORE),
            """
            import whole, { version } from 'key.store';
            import * as all from 'key.store';
            const a = whole.version, b = version, c = all.version;
            const d = (await import('key.store')).version;
            """);
    for (String name : List.of("a", "b", "c", "d")) {
      assertEquals("3", text(result, name), name);
    }
  }

  @Test
  void aModelTakesThePlaceOfAnInstalledPackageOrOfNodes(@TempDir Path folder) throws IOException {
    Path installed = Files.createDirectories(folder.resolve("node_modules/pad"));
    Files.writeString(installed.resolve("index.js"), "module.exports = 1;");
    Path main = folder.resolve("main.js");
    Files.writeString(
        main, "const a = require('pad'), b = require('node:dns'), c = require('dns');");
    Configuration configuration =
        Configuration.defaults()
            .withHostModule(HostModule.of("pad", "return 2;"))
            .withHostModule(HostModule.of("node:dns", "return 3;"));
    Program program = Program.read(main);
    Result result = Analyzer.of(configuration).analyze(program);
    assertEquals("2 3 3", text(result, "a") + " " + text(result, "b") + " " + text(result, "c"));
    assertEquals(List.of(program.source()), result.files());
    assertEquals("1", text(Analyzer.of(Configuration.defaults()).analyze(program), "a"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          fs.readFile          | const x = require('fs').readFile();
          node:fs.readFile     | import { readFile } from 'fs'; const x = readFile();
          fs.promises.readFile | const x = require('node:fs/promises').readFile();
          process.cwd          | const x = process.cwd();
          Math.random          | const x = Math.random();
          Array.prototype.last | const x = [].last();
          globalThis.app.log   | const x = app.log();
          """)
  void aDottedNameStandsForAMember(String name, String text) {
    Configuration plain = Configuration.defaults();
    assertEquals(
        "7", text(checked(plain.withHostFunction(HostFunction.of(name, "() => 7")), text), "x"));
    HostModule value = HostModule.of(name, "const seven = 7; return () => seven;");
    assertEquals("7", text(checked(plain.withHostModule(value), text), "x"));
  }

  @Test
  void aProgramMayReplaceAModelledMember() {
    Result result =
        checked(
            Configuration.preset("precise").withHostModule(HostModule.of("os.EOL", "return 1;")),
            "const os = require('os'), a = os.EOL; os.EOL = 2; const b = os.EOL;");
    assertEquals("1 2", text(result, "a") + " " + text(result, "b"));
  }

  @Test
  void whatIsHandedToUnknownCodeMayBeCalled() {
    Result result =
        checked(
            Configuration.defaults()
                .withHostFunction(HostFunction.of("plug", "f => host.unknown(f)")),
            "const x = plug(function handed() {});");
    assertTrue(result.function("handed").reachable());
    assertTrue(text(result, "x").startsWith("unknown"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          m        | exports.a = 1;         | m:1:1: a model must end with `return`
          m        | return missing();      | m:1:8: missing is not a built-in
          m        | return require('pad'); | m:1:8: a model can require only Node's modules
          m        | return (;              | m:1:9: SyntaxError
          Math.PI.x | return 1;             | PI is no object
          Math..x  | return 1;              | a part of the name is empty
          """)
  void aFaultyModuleIsRefused(String name, String source, String message) {
    Configuration configuration =
        Configuration.defaults().withHostModule(HostModule.of(name, source));
    String actual =
        assertThrows(PluginException.class, () -> Analyzer.of(configuration)).getMessage();
    assertTrue(actual.contains(message), actual);
  }

  @Test
  void aFunctionThatWouldNeverBeFoundIsRefused() {
    Configuration configuration =
        Configuration.defaults().withHostFunction(HostFunction.of("express.static", "() => 1"));
    String actual =
        assertThrows(PluginException.class, () -> Analyzer.of(configuration)).getMessage();
    assertTrue(actual.contains("express is neither a global nor one of Node's modules"), actual);
  }

  @Test
  void aLibraryUsesModelsToo() {
    Program library =
        Program.library(Source.of("lib.js", "exports.f = () => { const x = require('pad'); };"));
    Configuration configuration =
        Configuration.defaults().withHostModule(HostModule.of("pad", "return 2;"));
    assertEquals("2", text(Analyzer.of(configuration).analyze(library), "x"));
  }
}
