package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reports of a program that has dependencies, and the means of choosing among findings. */
class ProjectReportTest {
  @TempDir Path folder;

  private static List<String> findings(Object... arguments) {
    List<Object> words = new ArrayList<>(List.of("analyze", "--format", "json"));
    words.addAll(List.of(arguments));
    List<String> findings = new ArrayList<>();
    for (JsonNode finding : Session.run(words.toArray()).exits(0).json().get("findings")) {
      findings.add(finding.get("line") + " " + finding.get("rule").asText());
    }
    return findings;
  }

  private static void assertFitsAScreen(String text) {
    assertTrue(text.lines().count() <= 60, text);
    assertTrue(text.lines().allMatch(line -> line.codePointCount(0, line.length()) <= 120), text);
  }

  @Test
  void theFirstScreenHasTheProjectsFindingsAndALineForEachDependency() throws IOException {
    String text = Session.run("analyze", SampleProject.in(folder)).exits(0).out();
    assertFitsAScreen(text);
    assertFalse(text.contains("missing"), text);
    assertEquals(1, text.lines().filter(line -> line.contains(folder.toString())).count(), text);
    String even = text.replaceAll("\\s+", " ");
    for (String part :
        List.of(
            "src/app.js:6:26: possible property-of-nullish",
            "likewise at 7:26",
            "property-of-nullish 2 possible in the project none in dependencies",
            "undefined-variable none in the project 100 definite in dependencies",
            "noisy 1 file 2 of 2 functions reachable 100 definite",
            "@scope/quiet 1 file 0 of 1 function reachable",
            "→ Cache.get",
            "→ Store.get")) {
      assertTrue(even.contains(part), () -> "no '" + part + "' in:\n" + text);
    }
    Session.run("analyze", "--all", folder).prints("node_modules/noisy/index.js:103:26: definite");
  }

  @Test
  void aFloodOfFindingsAndLongNamesStillFits() throws IOException {
    StringBuilder program = new StringBuilder();
    for (int i = 0; i < 30; i++) {
      String name = "p" + i + "-long".repeat(30);
      SampleProject.write(folder, "node_modules/" + name + "/index.js", "exports.f = () => {};");
      program.append("require('" + name + "');\n");
      program.append(("function " + "long".repeat(40) + i + "() {}\n").repeat(3));
    }
    Path entry = SampleProject.write(folder, "deep/".repeat(30) + "app.js", program + "null.x");
    assertFitsAScreen(
        Session.run("analyze", entry)
            .prints("property-of-nullish", "more, which --all shows")
            .out());
  }

  @Test
  void jsonKeepsItsNamesAndAddsLongerOnes() throws IOException {
    JsonNode report = Session.run("analyze", "--format", "json", SampleProject.in(folder)).json();
    assertEquals(folder.resolve("src/app.js").toString(), report.at("/files/0").asText());
    assertEquals(
        List.of("", "noisy", "@scope/quiet"),
        report.get("fileDetails").findValuesAsText("dependency"));
    assertEquals("node_modules/noisy/index.js", report.at("/fileDetails/1/path").asText());
    assertEquals("get", report.at("/functions/0/name").asText());
    assertEquals("Cache.get", report.at("/functions/0/qualifiedName").asText());
  }

  @Test
  void scopeLeavesOutDependenciesForFailOnToo() throws IOException {
    SampleProject.in(folder);
    Session.run("analyze", folder, "--fail-on", "definite").exits(1);
    Session.run("analyze", folder, "--fail-on", "definite", "--scope", "project")
        .exits(0)
        .prints("findings by --scope");
    assertEquals(
        List.of("6 property-of-nullish", "7 property-of-nullish"),
        findings(
            folder, "--scope", "project", "--rules", "property-of-nullish,undefined-variable"));
  }

  @Test
  void aPackageInsideNodeModulesIsItsOwnProject() throws IOException {
    Path entry = SampleProject.in(folder).resolve("node_modules/noisy/index.js");
    assertEquals(
        100, findings(entry, "--scope", "project", "--rules", "undefined-variable").size());
  }

  @Test
  void rulesAreChosenByName() {
    String program = "function f() {}\nnull.x";
    assertEquals(
        List.of("1 unreachable-function"),
        findings("-e", program, "--rules", "unreachable-function,not-a-function"));
    assertEquals(
        List.of("2 property-of-nullish"),
        findings("-e", program, "--rules=-unreachable-function,-uncaught-exception"));
    Session.run("analyze", "-e", program, "--rules", "dead")
        .exits(2)
        .says("no rule is named 'dead'", "never-returns");
  }

  @Test
  void aCommentSilencesFindingsOnItsLineOnly() {
    String program =
        """
        function a() {} // yocto-ignore
        function b() {} // yocto-ignore unreachable-function -- kept for later
        function c() {} // yocto-ignore not-a-function
        function d() {} "// yocto-ignore";
        // yocto-ignore
        function e() {}
        function f() {} /* yocto-ignore not-a-function, unreachable-function */
        function g() {} // yocto-ignore dead
        """;
    assertEquals(
        List.of(3, 4, 6, 8).stream().map(line -> line + " unreachable-function").toList(),
        findings("-e", program));
    Session.run("analyze", "-e", program)
        .prints("3 findings by yocto-ignore comments")
        .says("8:17: warning: yocto-ignore names 'dead'");
    Session.run("analyze", "--fail-on", "possible", "-e", "() => 1 // yocto-ignore").exits(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | try { missing } catch {}
          true  | function f() { missing } try { f() } catch {}
          true  | try { [1].forEach(() => missing) } catch {}
          true  | try { try { missing } finally {} } catch {}
          true  | async function f() { try { await 1; missing } catch {} } f()
          false | try { missing } finally {}
          false | try { missing } catch (e) { throw e }
          false | function f() { missing } try { f() } catch {} f()
          false | try { setTimeout(() => missing) } catch {}
          false | async function f() { missing } try { f() } catch {}
          false | try { new Promise(() => missing) } catch {}
          false | function* g() { missing } let it; try { it = g() } catch {} it.next()
          false | try { null.x } catch { missing }
          """)
  void anErrorThatIsAlwaysCaughtSaysSo(boolean caught, String program) {
    JsonNode finding =
        Session.run("analyze", "--format", "json", "--rules", "undefined-variable", "-e", program)
            .json()
            .at("/findings/0");
    assertEquals("undefined-variable", finding.path("rule").asText());
    assertEquals(caught, finding.has("caught"));
    assertEquals(caught, finding.get("message").asText().contains("always catches"));
  }

  @Test
  void deadCodeTakesNoRoomFromAPath() {
    Session.run(
            "analyze",
            "--taint",
            "node",
            "-e",
            "() => 1;\n".repeat(9) + "require('child_process').exec(process.argv[2])")
        .prints("tainted-flow", ": comes from process.argv\n");
  }

  @Test
  void aPoorResultSaysWhereItLostPrecision() {
    Session.run("analyze", "-e", SampleProject.VAGUE)
        .prints("Where precision was lost\n  2:11  try --preset precise  The name");
    JsonNode loss =
        Session.run("analyze", "--format", "json", "-e", SampleProject.VAGUE)
            .json()
            .at("/losses/0");
    assertEquals(List.of(2, 3), List.of(loss.get("line").asInt(), loss.get("calls").asInt()));
    Session.run("analyze", "--format", "sarif", "-e", SampleProject.VAGUE)
        .prints("Precision was lost");
    assertFalse(Session.run("analyze", "-e", "1").out().contains("precision"));
  }

  @Test
  void theReportNamesItsPreset() throws IOException {
    Session.run("analyze", "-e", "1").prints("the preset 0cfa.");
    Session.run("analyze", SampleProject.in(folder), "--assume", "nothing")
        .prints("the preset precise.");
    assertEquals(
        "precise",
        Session.run("analyze", "--format", "json", folder)
            .json()
            .at("/configuration/preset")
            .asText());
    assertFalse(Session.run("analyze", "--numbers", "sign", "-e", "1").out().contains("preset"));
  }

  @Test
  void aCaughtErrorDoesNotLead() {
    String text =
        Session.run("analyze", "-e", "try { window } catch {}\n(Math.random() < 0.5 ? null : {}).x")
            .prints("possible property-of-nullish", "definite undefined-variable")
            .out();
    assertTrue(text.indexOf("property-of-nullish") < text.indexOf("undefined-variable"), text);
  }

  @ParameterizedTest
  @CsvSource({"text, Assumed", "json, \"assumed\":true", "sarif, Assumed: "})
  void anAssumptionIsNotCalledUnmodelled(String format, String mark) {
    String program = "const o = {}; o[process.argv[2]][process.argv[3]] = 1;";
    String out =
        Session.run("analyze", "--preset", "precise", "--format", format, "-e", program)
            .prints(mark, "prototype-pollution")
            .out();
    assertFalse(out.contains("ot modelled"), out);
  }

  @Test
  void pollutionShowsHowTheNameGetsThere() {
    String program =
        "function set(o, k, j) {\n  o[k][j] = 1;\n}\nset({}, process.argv[2], process.argv[3]);";
    Session.run("analyze", "--preset", "precise", "--all", "-e", program)
        .prints(
            "2:3: possible prototype-pollution",
            "1:17: is given to k",
            "2:3: is used as the name of a property");
  }

  @Test
  void repeatedHeuristicsAddUp() {
    JsonNode report =
        Session.run(
                "analyze",
                "--format",
                "json",
                "--heuristics",
                "guards",
                "--heuristics",
                "no-collapse",
                "-e",
                "1")
            .exits(0)
            .json();
    assertEquals("no-collapse+guards", report.get("configuration").get("heuristics").asText());
  }

  @Test
  void withoutMergingNoHeuristicOfMergingIsNamed() {
    Session.run("analyze", "--merge", "none", "-e", "1")
        .prints("Refined by method-receivers, correlated-copies, initialized-fields;");
  }

  @Test
  void thePageTakesAValueThatASharedBuiltInHasMade() {
    String program = "require('net').connect(1).on('data', (bytes) => {});";
    Session.run("analyze", "--preset", "precise", "--format", "html", "-e", program)
        .exits(0)
        .prints("is given to bytes");
  }
}
