package org.yoctocfa.syntax.internal.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceType;
import org.yoctocfa.syntax.internal.printer.Printer;

class ModulesTest {
  private Path root;

  @BeforeEach
  void layOut(@TempDir Path folder) throws IOException {
    root = folder.toRealPath();
    for (String file :
        List.of(
            "app/a.js",
            "app/a/index.js",
            "app/only/index.js",
            "node_modules/plain/index.js",
            "node_modules/plain/extra.js",
            "node_modules/main/lib/index.js",
            "node_modules/@s/p/c.js",
            "node_modules/@s/p/m.js",
            "node_modules/@s/p/src/x.js",
            "node_modules/@s/p/src/hidden/y.js",
            "node_modules/near.js",
            "app/node_modules/near.js")) {
      write(file, "");
    }
    write("app/data.json", "{\"__proto__\": [1, -2.5, null], \"b c\": true}");
    write(
        "app/package.json",
        "{\"name\": \"app\", \"exports\": \"./a.js\", \"imports\": {\"#a\": \"./a.js\", \"#p\":"
            + " \"plain\"}}");
    write("node_modules/main/package.json", "{\"main\": \"lib\"}");
    write(
        "node_modules/@s/p/package.json",
        """
        {"main": "m.js", "exports": {
          ".": {"import": "./m.js", "node": [{"browser": "./m.js"}, {"require": "./c.js"}]},
          "./lib/*": "./src/*.js", "./lib/hidden/*": null, "./out": "./../../near.js"}}
        """);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  private List<ModuleFile> load(String entry) throws IOException {
    write("app/entry.js", entry);
    return ParsedProgram.of(Program.read(root.resolve("app/entry.js"))).files();
  }

  private Resolution resolve(String specifier) throws IOException {
    return load("require('" + specifier + "')").get(0).requests().get(Request.require(specifier));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ./a        | app/a.js
          ./a/       | app/a/index.js
          ../app/only | app/only/index.js
          ./data     | app/data.json
          plain      | node_modules/plain/index.js
          plain/extra | node_modules/plain/extra.js
          main       | node_modules/main/lib/index.js
          near       | app/node_modules/near.js
          @s/p       | node_modules/@s/p/c.js
          @s/p/lib/x | node_modules/@s/p/src/x.js
          app        | app/a.js
          '#a'       | app/a.js
          '#p'       | node_modules/plain/index.js
          """)
  void findsWhatNodeFinds(String specifier, String file) throws IOException {
    assertEquals(
        Optional.of(root.resolve(file)), ((ModuleFile) resolve(specifier)).source().path());
  }

  @ParameterizedTest
  @CsvSource({
    "./b, MODULE_NOT_FOUND",
    "absent, MODULE_NOT_FOUND",
    "@s/p/m.js, ERR_PACKAGE_PATH_NOT_EXPORTED",
    "@s/p/lib/hidden/y, ERR_PACKAGE_PATH_NOT_EXPORTED",
    "@s/p/out, ERR_INVALID_PACKAGE_TARGET",
    "'#b', ERR_PACKAGE_IMPORT_NOT_DEFINED"
  })
  void failsAsNodeFails(String specifier, String code) throws IOException {
    assertEquals(code, ((Resolution.Failure) resolve(specifier)).code());
  }

  @Test
  void knowsNodesOwnModules() throws IOException {
    assertEquals(new Resolution.BuiltIn("fs"), resolve("fs"));
    assertEquals(new Resolution.BuiltIn("os"), resolve("node:os"));
    assertEquals("ERR_UNKNOWN_BUILTIN_MODULE", ((Resolution.Failure) resolve("node:none")).code());
    assertInstanceOf(Resolution.Unsupported.class, resolve("node:test"));
  }

  @Test
  void aJsonFileIsALiteral() throws IOException {
    assertEquals(
        "module.exports = { [\"__proto__\"]: [1, -2.5, null], \"b c\": true };",
        Printer.line(((ModuleFile) resolve("./data.json")).tree()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bad.js | a b | bad.js:1:3",
        "bad.json | [1,] | bad.json:1:4",
        "bad.node | a | native addons"
      })
  void aBadFileIsKeptAsAFault(String name, String text, String message) throws IOException {
    write("app/" + name, text);
    Resolution fault = resolve("./" + name);
    String actual =
        fault instanceof Resolution.Failure failure
            ? String.valueOf(failure.place())
            : ((Resolution.Unsupported) fault).reason().getMessage();
    assertTrue(actual.contains(message), actual);
  }

  @Test
  void eachFileIsLoadedOnceThroughCyclesAndSpellings() throws IOException {
    write("app/a.js", "require('./entry')");
    List<ModuleFile> files = load("require(x ? `./a` : './' + 'a.js'); module.require('../app/a')");
    assertEquals(2, files.size());
    assertEquals(
        Collections.nCopies(3, files.get(1)), List.copyOf(files.get(0).requests().values()));
    assertSame(files.get(0), files.get(1).requests().get(Request.require("./entry")));
  }

  @Test
  void theWarningsOfRequiredFilesAreThePrograms() throws IOException {
    Files.write(root.resolve("app/a.js"), "'é'".getBytes(StandardCharsets.ISO_8859_1));
    write("app/entry.js", "require('./a')");
    assertEquals(1, Program.read(root.resolve("app/entry.js")).warnings().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.js        | var a = 1                  | SCRIPT
          a.js        | var module; module.a       | SCRIPT
          a.js        | (require => require())     | SCRIPT
          a.js        | typeof module              | COMMONJS
          a.js        | return                     | COMMONJS
          a.cjs       | 1                          | COMMONJS
          a.js        | export {}                  | MODULE
          a.js        | await 1                    | MODULE
          a.js        | let module; require        | MODULE
          a.mjs       | 1                          | MODULE
          typed/a.js  | 1                          | MODULE
          typed/a.cjs | 1                          | COMMONJS
          """)
  void theEntryIsReadAsItsNameItsPackageOrItsTextSays(String name, String text, SourceType type)
      throws IOException {
    write("typed/package.json", "{\"type\": \"module\"}");
    write(name, text);
    assertEquals(type, Program.read(root.resolve(name)).sourceType());
  }

  @Test
  void aGivenTypeWins() throws IOException {
    write("a.mjs", "with (a) return");
    Source source = Source.read(root.resolve("a.mjs"));
    assertEquals(SourceType.COMMONJS, Program.parse(source, SourceType.COMMONJS).sourceType());
  }

  @Test
  void requireAloneSearchesNodePath() throws IOException {
    write("global/far.js", "");
    Modules.Settings settings =
        new Modules.Settings(
            null, null, root, Map.of("NODE_PATH", root.resolve("global").toString()));
    Source entry = Source.of("entry", "require('far'); import('far')");
    List<Resolution> found =
        List.copyOf(
            new ParsedProgram(entry, Language.JS, settings).files().get(0).requests().values());
    assertEquals(root.resolve("global/far.js").toString(), ((ModuleFile) found.get(0)).filename());
    assertEquals("ERR_MODULE_NOT_FOUND", ((Resolution.Failure) found.get(1)).code());
  }

  @Test
  void aLinkedFileIsKnownAndResolvesByItsRealPath() throws IOException {
    write("store/real.js", "require('near')");
    Files.createSymbolicLink(root.resolve("app/link.js"), root.resolve("store/real.js"));
    ModuleFile file = (ModuleFile) resolve("./link");
    assertEquals(root.resolve("store"), file.folder());
    assertEquals(
        root.resolve("node_modules/near.js").toString(),
        ((ModuleFile) file.requests().get(Request.require("near"))).filename());
  }
}
