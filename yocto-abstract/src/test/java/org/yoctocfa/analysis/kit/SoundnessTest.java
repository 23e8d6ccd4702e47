package org.yoctocfa.analysis.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.analysis.Catalog;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.FindingRule;
import org.yoctocfa.analysis.NumberLattice;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.domain.lattice.Intervals;
import org.yoctocfa.analysis.internal.testing.check.Budget;
import org.yoctocfa.analysis.internal.testing.check.Checker;
import org.yoctocfa.analysis.internal.testing.check.Verdict;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;

class SoundnessTest {
  /** Computes 8 where 7 is right. */
  private static final Configuration UNSOUND =
      Configuration.defaults()
          .withNumbers(
              Tampered.of(
                  NumberLattice.class,
                  new Intervals(),
                  "apply",
                  (in, right) ->
                      right.equals(new Intervals().of(7.0)) ? new Intervals().of(8.0) : right));

  private final Soundness soundness = Soundness.of(Configuration.defaults());

  @Test
  void aViolationInOnesOwnFileIsShrunkWithItsModules(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("lib.js"), "exports.add = (a, b) => a + b;");
    Path main =
        Files.writeString(
            folder.resolve("main.js"),
            """
            const names = ["it's", "b"].map(name => name.toUpperCase());
            function report(total) { console.log(names.join(), total); }
            report(require("./lib").add(3, 4));
            """);
    Violation violation =
        Soundness.of(UNSOUND).check(List.of(Program.read(main))).violation().orElseThrow();
    assertTrue(
        violation.program().source().text().strip().endsWith("lib.js\").add(3, 4);"),
        violation.toString());
    assertEquals(1, violation.program().source().text().lines().count());
    assertEquals(
        List.of("a + b", "7", "8"),
        List.of(violation.place().text(), violation.concrete(), violation.claimed()));
  }

  @Test
  void theCommandQuotesForAShell() {
    Program program = Program.parse("'a';");
    Place place = new Place(program.source(), 0, 1);
    Violation violation =
        new Violation(program, program, Configuration.preset("1cfa"), place, "", "", "");
    assertEquals(
        "yocto check --plugin 'my parts.jar' --context call:1 -e ''\\''a'\\'';'",
        violation.command(List.of(Path.of("my parts.jar"))));
  }

  @Test
  void aRunThatIsCutShortIsCheckedAsFarAsItWent() {
    List<Program> endless = List.of(Program.parse("for (let i = 0; ; i++) {}"));
    Soundness.Report report = soundness.withMaxSteps(100).check(endless).assertPassed();
    assertEquals(1, report.cutShort());
    assertFalse(
        Soundness.of(UNSOUND)
            .withMaxSteps(100)
            .check(List.of(Program.parse("3 + 4; for (;;) {}")))
            .passed());
  }

  @Test
  void runningOutOfStackIsNotHeldAgainstTheAnalysis() {
    Program deep = Program.parse("function f() { f(); } try { f(); } catch { 1; }");
    assertEquals(1, soundness.check(List.of(deep)).assertPassed().cutShort());
  }

  @Test
  void checkingNothingIsNoSuccess() {
    assertFalse(soundness.checkRandom(Language.JS, 0, 1).passed());
    assertThrows(
        AssertionError.class,
        () -> soundness.withMaxSteps(0).checkRandom(Language.JS, 3, 1).assertPassed());
  }

  @Test
  void aSeedAlwaysGivesTheSameReport() {
    Soundness varying = Soundness.varying(Catalog.standard(), Map.of("store", "global"));
    Soundness.Report report = varying.checkRandom(Language.JS, 20, 5).assertPassed();
    assertEquals(report, varying.checkRandom(Language.JS, 20, 5));
    assertNotEquals(report, varying.checkRandom(Language.JS, 20, 6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "not-a-function         | (() => 1)()         | 0 | 11",
        "property-of-nullish    | [].length           | 0 | 9",
        "undefined-variable     | Math                | 0 | 4",
        "unreachable-function   | (() => 1)()         | 1 | 8",
        "uncaught-exception     | 1                   | 0 | 1",
        "never-returns          | throw 1             | 0 | 1"
      })
  void aRunContradictsAFalseDefiniteFinding(String rule, String text, int start, int end) {
    Program program = Program.parse(text);
    Finding finding =
        new Finding(new Place(program.source(), start, end), rule, Finding.Certainty.DEFINITE, "");
    FindingRule liar =
        new FindingRule() {
          @Override
          public String name() {
            return "liar";
          }

          @Override
          public List<Finding> check(Result result) {
            return List.of(finding);
          }
        };
    Verdict verdict =
        new Checker(Configuration.defaults().withRule(liar), Budget.TIGHT).check(program);
    assertEquals("the definite finding " + rule, verdict.breach().subject());
  }

  /** Each of these once showed a fault of the analysis. */
  @TestFactory
  Stream<DynamicTest> pastViolationsStayMended() throws IOException {
    return lines("violations.txt").map(line -> DynamicTest.dynamicTest(line, () -> replay(line)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"global", "flow"})
  void cornersOfTheLanguageAreCovered(String store) throws IOException {
    List<Program> programs = lines("corners.txt").map(Program::parse).toList();
    Soundness.Report report =
        Soundness.of(Configuration.defaults().with("store", store)).check(programs);
    assertEquals(programs.size(), report.assertPassed().programs());
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact-loading", "no-exact-loading"})
  void cornersOfThePrecisePresetAreCovered(String loading) throws IOException {
    List<Program> programs =
        lines("precise-corners.txt")
            .map(line -> Program.parse("const T = Date.now() > 2, F = Date.now() < 2; " + line))
            .toList();
    Soundness.Report report =
        Soundness.of(Configuration.preset("precise").withHeuristics(loading)).check(programs);
    assertEquals(programs.size(), report.assertPassed().programs());
    assertEquals(0, report.cutShort());
  }

  private static Stream<String> lines(String resource) throws IOException {
    try (InputStream in = SoundnessTest.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("//"));
    }
  }

  private static void replay(String line) {
    int bar = line.indexOf('|');
    Map<String, String> options = new HashMap<>();
    for (String option : line.substring(0, bar).strip().split(" ", -1)) {
      options.put(option.split("=", -1)[0], option.split("=", -1)[1]);
    }
    Soundness.of(Catalog.standard().configure(options))
        .withMaxSteps(100_000)
        .check(List.of(Program.parse(line.substring(bar + 1))))
        .assertPassed();
  }
}
