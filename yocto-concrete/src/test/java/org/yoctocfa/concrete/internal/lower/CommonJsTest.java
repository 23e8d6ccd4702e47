package org.yoctocfa.concrete.internal.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.lower.Lowering;

class CommonJsTest {
  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private String run(String entry) throws IOException {
    write("main.js", entry);
    Program program = Program.read(folder.resolve("main.js"));
    String outcome = Runs.outcome(program);
    for (Lowering.Options options : Runs.ALL_OPTIONS) {
      assertEquals(outcome, Runs.outcome(program, options, 100_000));
    }
    return outcome;
  }

  @Test
  void runsAModuleOnceAndInAScopeOfItsOwn() throws IOException {
    write(
        "a.js",
        "var hidden = globalThis.runs = (globalThis.runs ?? 0) + 1; this.x = 1; return; this.x ="
            + " 2");
    assertEquals(
        "[ { x: 1 }, true, 1, 'undefined' ]",
        run("[require('./a'), require('./a.js') === require('./a'), runs, typeof hidden]"));
  }

  @Test
  void givesACycleTheExportsSoFar() throws IOException {
    write("a.js", "exports.early = 1; exports.seen = require('./b'); exports.late = 2");
    write("b.js", "module.exports = Object.keys(require('./a'))");
    assertEquals("[ 'early' ]", run("require('./a').seen"));
  }

  @Test
  void resolvesEachSpecifierFromItsOwnFile() throws IOException {
    write("data.json", "1");
    write("node_modules/p/package.json", "{\"main\": \"lib/p.js\"}");
    write("node_modules/p/lib/p.js", "module.exports = require('./data')");
    write("node_modules/p/lib/data.json", "2");
    assertEquals("[ 1, 2 ]", run("[require('./data'), require('p')]"));
  }

  @Test
  void tellsTheEntryFromOtherModules() throws IOException {
    write("a.js", "module.exports = [require.main === module, module.parent === require.main]");
    assertEquals(
        "[ true, null, false, true ]",
        run("[require.main === module, module.parent, ...require('./a')]"));
  }

  @Test
  void runsAModuleAfreshAfterItThrew() throws IOException {
    write("a.js", "exports[++globalThis.n] = true; if (n === 1) throw 0");
    assertEquals(
        "{ '2': true }", run("globalThis.n = 0; try { require('./a') } catch {} require('./a')"));
  }

  @Test
  void letsTheProgramCatchAMissingModule() throws IOException {
    assertEquals("'MODULE_NOT_FOUND'", run("try { require('./none') } catch (e) { e.code }"));
  }

  @Test
  void throwsForABrokenModuleOnlyIfItIsReached() throws IOException {
    write("broken.js", "\n(");
    assertEquals("1", run("if (false) require('./broken'); 1"));
    String error = run("try { require('./broken') } catch (e) { e.name + ' ' + e.message }");
    assertTrue(error.startsWith("'SyntaxError ") && error.contains("broken.js:2:"), error);
  }

  @Test
  void refusesAModuleOfNodeOnlyWhenItIsUsed() throws IOException {
    assertEquals(
        "[ 'object', 'function', true ]",
        run(
            "[typeof require('fs'), typeof require('events'), require('node:os') ==="
                + " require('os')]"));
    for (String use :
        List.of(
            "require('v8').serialize('x')", "new (class extends require('v8').Serializer {})")) {
      SourceException refusal = assertThrows(SourceException.class, () -> run(use));
      assertTrue(refusal.reason().contains("node:"), refusal.reason());
    }
  }

  @Test
  void followsAComputedPath() throws IOException {
    write("1.js", "exports.name = 'one'");
    assertEquals("'one'", run("require(`./${2 - 1}`).name"));
  }
}
