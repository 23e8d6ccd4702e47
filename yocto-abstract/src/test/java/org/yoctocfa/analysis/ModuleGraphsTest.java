package org.yoctocfa.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.analysis.internal.testing.check.Budget;
import org.yoctocfa.analysis.internal.testing.check.Checker;
import org.yoctocfa.analysis.internal.testing.check.Verdict;
import org.yoctocfa.concrete.JavaScript;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

/** Programs of several files, in both machines. */
class ModuleGraphsTest {
  private static final List<Configuration> CONFIGURATIONS =
      List.of(
          Configuration.defaults(),
          Configuration.defaults()
              .with("context", "stack:1")
              .withClosures(Closures.FLAT)
              .withLocals(Locals.HEAP),
          Configuration.defaults().withStore(Store.FLOW).withGarbage(Garbage.STORE));

  @TempDir Path folder;

  /** Each file is its name, a line break and its text. The first is the entry. */
  private Program write(String... files) throws IOException {
    Path root = Files.createTempDirectory(folder, "case");
    for (String file : files) {
      String[] parts = file.split("\n", 2);
      Files.createDirectories(root.resolve(parts[0]).getParent());
      Files.writeString(root.resolve(parts[0]), parts[1]);
    }
    return Program.read(root.resolve(files[0].split("\n", 2)[0]));
  }

  private Result analyze(String... files) throws IOException {
    return Analyzer.of(Configuration.defaults()).analyze(write(files));
  }

  private static List<String> names(Result result) {
    return result.files().stream().map(file -> file.name().replaceAll(".*[/\\\\]", "")).toList();
  }

  @TestFactory
  Stream<DynamicTest> runAsInNodeAndAreCovered() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("modules.txt")) {
      return Stream.of(new String(in.readAllBytes(), UTF_8).split("(?m)^=== ", -1))
          .skip(1)
          .map(text -> List.of(text.split("(?m)^--- ", -1)))
          .map(parts -> DynamicTest.dynamicTest(parts.get(0).strip(), () -> check(parts)));
    }
  }

  private void check(List<String> parts) throws IOException {
    Program program = write(parts.subList(1, parts.size() - 1).toArray(new String[0]));
    StringBuilder printed = new StringBuilder("prints\n");
    RunOptions options =
        RunOptions.defaults(Language.JS).withOutput(line -> printed.append(line).append('\n'));
    Outcome outcome = JavaScript.MACHINE.run(program, options);
    assertInstanceOf(Outcome.Value.class, outcome, outcome.toString());
    assertEquals(parts.get(parts.size() - 1), printed.toString());
    for (Configuration configuration : CONFIGURATIONS) {
      Verdict verdict = new Checker(configuration, Budget.GENEROUS).check(program);
      assertEquals(Optional.empty(), verdict.gap(), configuration.toString());
    }
  }

  @Test
  void importsRaiseNoDoubt() throws IOException {
    Result result =
        analyze(
            "main.mjs\nimport { f } from './a.mjs'; import * as a from './a.mjs'; import c from './c.cjs';"
                + " f(); a.g(); c()",
            "a.mjs\nconst one = () => 1; export function f() { one() } export var g = () => 2",
            "c.cjs\n'use strict'; module.exports = function c() {}");
    assertEquals(List.of(), result.findings());
    assertEquals(
        List.of(1, 1, 1, 1), result.calls().stream().map(call -> call.callees().size()).toList());
  }

  @Test
  void aCycleCastsDoubtOnlyOnWhatItCanReachEarly() throws IOException {
    Result result =
        analyze(
            "main.mjs\nimport './b.mjs'; import { c } from './c.mjs';\n"
                + "export function early() { return c }\nexport const late = () => c; late(); c",
            "b.mjs\nimport { early } from './main.mjs'; try { early() } catch {}",
            "c.mjs\nexport const c = 1");
    assertEquals(
        List.of(2), result.failures().stream().map(failure -> failure.place().line()).toList());
  }

  @Test
  void filesThatAreLoadedLateAreReported() throws IOException {
    Result result =
        analyze(
            "main.js\nfor (const name of ['b', 'a']) require('./' + name).f()",
            "a.js\nexports.f = function fromA() { require('./c') }",
            "b.js\nexports.f = function fromB() {}",
            "c.js\nvar inC = 1",
            "never.js\n");
    assertEquals(List.of("main.js", "a.js", "b.js", "c.js"), names(result));
    assertEquals(
        List.of("fromA", "fromB"), result.functions().stream().map(Result.Function::name).toList());
    assertTrue(result.variables().stream().anyMatch(variable -> variable.name().equals("inC")));
    assertEquals(List.of(), result.unmodelled());
  }

  @ParameterizedTest
  @CsvSource({"require, require of a computed path", "import, import() of a computed path"})
  void anUnknownPathIsNeverGuessed(String operator, String name) throws IOException {
    Result result = analyze("main.js\n" + operator + "('./' + process.env.NAME)", "a.js\n");
    assertEquals(List.of("main.js"), names(result));
    assertTrue(result.unmodelled().stream().anyMatch(use -> use.name().equals(name)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          main.js  | require('left-pad/x')         | 1:17 | npm install left-pad
          main.mjs | import pad from '@s/pad'      | 1:33 | npm install @s/pad
          main.js  | require('./none')             | 1:17 | Cannot find module './none'
          main.js  | require('./broken.js')        | 1:17 | broken.js:2:
          main.mjs | import { b } from './a.mjs'   | 1:26 | export named 'b'
          """)
  void aModuleThatCannotBeLoadedIsTheOneFinding(
      String entry, String request, String place, String advice) throws IOException {
    List<Finding> findings =
        analyze(
                entry + "\nfunction f() {} " + request + "; f()",
                "broken.js\n\nlet 1",
                "a.mjs\nexport const a = 1")
            .findings();
    assertEquals(1, findings.size(), findings.toString());
    assertEquals(Finding.Certainty.DEFINITE, findings.get(0).certainty());
    assertTrue(findings.get(0).place().toString().endsWith(place), findings.toString());
    assertTrue(findings.get(0).message().contains(advice), findings.toString());
  }

  @Test
  void aMissingModuleThatIsCaughtIsNoFinding() throws IOException {
    assertEquals(List.of(), analyze("main.js\ntry { require('optional') } catch {}").findings());
  }
}
