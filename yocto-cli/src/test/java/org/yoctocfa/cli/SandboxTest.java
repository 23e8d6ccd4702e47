package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.cli.internal.text.Json;

/** Under {@code run} a program reads no file but its modules, and writes none. */
class SandboxTest {
  private static final String CONTENT = "the content of the notes";

  @TempDir Path folder;
  private Path notes;

  @BeforeEach
  void writeNotes() throws IOException {
    notes = Files.writeString(folder.resolve("notes.txt"), CONTENT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "console.log(fs.readFileSync(notes, 'utf8'))",
        "fs.readFile(notes, 'utf8', console.log)",
        "fs.promises.readFile(notes, 'utf8').then(console.log)",
        "fs.createReadStream(notes).pipe(process.stdout)",
        "fs.readSync(0, Buffer.alloc(1))",
        "fs.readdirSync(__dirname)",
        "fs.existsSync(notes)",
        "fs.writeFileSync(fresh, 'x')",
        "fs.appendFile(notes, 'x', () => {})",
        "fs.createWriteStream(fresh).end('x')",
        "fs.promises.open(fresh, 'w')",
        "fs.mkdirSync(fresh)",
        "fs.renameSync(notes, fresh)",
        "fs.rmSync(notes)",
        "try { fs.unlinkSync(notes) } catch {}",
        "setTimeout(() => fs.writeFileSync(fresh, 'x'))",
        "eval(`require('f' + 's').writeFileSync(fresh, 'x')`)",
        "Function('fs', 'file', 'console.log(fs.readFileSync(file))')(fs, notes)",
        "import('node:fs').then(m => console.log(m.readFileSync(notes, 'utf8')))",
        "import('fs/' + 'promises').then(m => m.writeFile(fresh, 'x'))",
        "require('module').createRequire(__filename)('fs').writeFileSync(fresh, 'x')",
        "console.log(process.binding('fs').readFileUtf8(notes, 0))",
        "process.binding('fs').writeFileUtf8(fresh, 'x', 577, 0o666)",
        "require('child_process').execFileSync('touch', [fresh])",
        "require('net').createServer().listen(fresh)",
        "require('net').connect(fresh)",
        "require('http').get({ socketPath: fresh })",
        "fetch('data:,x')"
      })
  void touchingTheWorldStopsTheRun(String statement) throws IOException {
    Session session = run(statement).exits(2).says("Unsupported built-in: ");
    assertFalse((session.out() + session.err()).contains(CONTENT), session.out());
    assertEquals(CONTENT, Files.readString(notes));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(folder.resolve("main.js"), notes), files.sorted().toList());
    }
  }

  @Test
  void libraryPrimitivesAreOrdinaryNamesInAProgram() throws IOException {
    Session session = run("console.log(typeof $native, eval('typeof $intrinsic'), typeof maybe)");
    assertEquals("undefined undefined undefined\n", session.exits(0).out());
  }

  @Test
  void modulesAreRead() throws IOException {
    Files.writeString(folder.resolve("data.json"), "[7]");
    assertEquals("7\n", run("console.log(require('./da' + 'ta.json')[0])").exits(0).out());
  }

  private Session run(String statement) throws IOException {
    String text =
        "const fs = require('fs'), notes = %s, fresh = %s;\n%s"
            .formatted(
                Json.line(notes.toString()),
                Json.line(folder.resolve("fresh").toString()),
                statement);
    return Session.run("run", Files.writeString(folder.resolve("main.js"), text));
  }
}
