package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportsTest {
  private static final Path SHOP = Session.ROOT.resolve("examples/shop.js");
  private static final String POSSIBLE = "const f = Math.random() < 0.5 ? null : () => 1; f();";

  static List<List<Object>> programs() {
    return List.of(
        List.of(SHOP),
        List.of(Session.ROOT.resolve("examples/calculator")),
        List.of("-e", ""),
        List.of("--library", "-e", "exports.f = (x) => x;"),
        List.of("-e", SampleProject.VAGUE),
        List.of("-e", Awkward.program() + "eval('1'); eval(String(Math.random())); [{}][0](1)"),
        List.of("--lang", "yocto", "-e", "(x => x(x))(y => y)"));
  }

  private static Session analyze(String format, List<Object> program) {
    return Session.run(
            Stream.concat(Stream.of("analyze", "--format", format), program.stream()).toArray())
        .exits(0);
  }

  private static List<?> faults(String schema, JsonNode document) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(schema)
        .validate(document);
  }

  @ParameterizedTest
  @MethodSource("programs")
  void jsonFollowsOurSchema(List<Object> program) throws IOException {
    String schema = Files.readString(Session.ROOT.resolve("docs/report.schema.json"));
    ObjectNode report = (ObjectNode) analyze("json", program).json();
    assertEquals(List.of(), faults(schema, report));
    Set<String> expected = new TreeSet<>();
    Session.parse(schema).get("properties").fieldNames().forEachRemaining(expected::add);
    if (!program.contains("--library")) {
      expected.remove("library");
    }
    Set<String> keys = new TreeSet<>();
    report.fieldNames().forEachRemaining(keys::add);
    assertEquals(expected, keys);
    report.withArray("calls").addObject().put("reachable", true);
    assertNotEquals(List.of(), faults(schema, report));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void sarifFollowsTheStandardsSchema(List<Object> program) throws IOException {
    try (InputStream in =
        ReportsTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      String schema = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      ObjectNode log = (ObjectNode) analyze("sarif", program).json();
      assertEquals(List.of(), faults(schema, log));
      assertNotEquals(List.of(), faults(schema, log.put("version", "1")));
    }
  }

  @Test
  void sarifPlacesAFinding(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a b#.js"), "const n = 1;\n  n(\n);");
    JsonNode results = analyze("sarif", List.of(file)).json().at("/runs/0/results");
    JsonNode finding =
        results.findParents("ruleId").stream()
            .filter(result -> result.get("ruleId").asText().equals("not-a-function"))
            .findFirst()
            .orElseThrow();
    assertEquals("error", finding.get("level").asText());
    assertTrue(finding.findValue("uri").asText().endsWith("a%20b%23.js"));
    assertEquals(
        Session.parse("{\"startLine\":2,\"startColumn\":3,\"endLine\":3,\"endColumn\":2}"),
        finding.findValue("region"));
  }

  @Test
  void textFitsAScreen() {
    Session session = Session.run("analyze", SHOP).exits(0);
    session.prints(
        "Result: undefined",
        "definite not-a-function",
        "if (total > 100) cart.addGift();",
        "unreachable-function",
        "→ fullPrice, reduced",
        "functions reachable");
    assertTrue(session.out().lines().count() <= 50, session.out());
  }

  @Test
  void aMethodIsKnownByWhatItIsAssignedTo() {
    String program =
        "function A() {} A.prototype.m = function () {};\n"
            + "new A().m(); (x => x)(A == function () {});";
    Session.run("analyze", "-e", program).prints("→ A.m\n", "→ x => x (2:15)");
    Session.run("why", "--at", "2:9", "--value", "m", "-e", program).prints("is made here");
  }

  @Test
  void deadCodeHidesNoFailure() {
    Session.run("analyze", "-e", "() => 1;\n".repeat(20) + "null.x")
        .prints("unreachable-function", "definite property-of-nullish");
  }

  @Test
  void textSaysWhatItLeavesOut() {
    String program = "function f() {}" + "\nf();".repeat(40);
    assertFalse(
        Session.run("analyze", "-e", program)
            .prints("more, which --all shows")
            .out()
            .contains("41:1"));
    Session.run("analyze", "--all", "-e", program).prints("41:1");
  }

  @Test
  void controlCharactersNeverReachTheTerminal() {
    String out =
        Session.run("analyze", "-e", "const o = { '\033[2J'() {} }, s = '\033[2J'; o[s](); s()")
            .exits(0)
            .out();
    assertFalse(out.contains("\033"), out);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "dot", "sarif", "html"})
  void sameInputGivesSameOutput(String format) {
    List<Object> program = List.of(SHOP, "--preset", "1cfa");
    assertEquals(
        Timings.mask(analyze(format, program).out()), Timings.mask(analyze(format, program).out()));
  }

  @Test
  void failOnDependsOnCertainty() {
    Session.run("analyze", "--fail-on", "possible", "-e", "1 + 1").exits(0);
    Session.run("analyze", "--fail-on", "definite", "-e", POSSIBLE).exits(0);
    Session.run("analyze", "--fail-on", "possible", "-e", POSSIBLE)
        .exits(1)
        .prints("not-a-function");
    Session.run("analyze", "--fail-on", "definite", "-e", "null.x")
        .exits(1)
        .says("--fail-on definite");
  }

  @Test
  void dotDrawsATrapAndWhatFollowsAnAwaitOrAYield() {
    String program =
        """
        function a() {}
        function* g() { yield a; }
        async function f(v) { (await v)(); }
        const p = new Proxy({}, { get() { return g().next().value; } });
        f(p.x);
        """;
    Session.run("analyze", "--format", "dot", "-e", program)
        .prints("top -> f3 [style=dotted];", "f3 -> f1;", "f2 -> f0;");
  }

  @Test
  void dotDrawsAccessorsAndConversions() {
    String program =
        "const o = { get a() {}, set a(v) {}, valueOf() { return 1; } }; function f() { o.a = o.a; } f(); o + 1;";
    Session.run("analyze", "--format", "dot", "-e", program)
        .prints(
            "f3 -> f0 [style=dotted];",
            "f3 -> f1 [style=dotted];",
            "top -> f2 [style=dotted];",
            "top -> f3;");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "dot", "sarif", "html"})
  void everyFormatSaysWhetherMergingChangedTheAnalysis(String format) {
    String program = "const all = [" + "{},".repeat(100) + "]; all[Math.random()].x";
    String note = "Merging made the analysis coarser";
    analyze(format, List.of("-e", program, "--merge", "10")).prints(note);
    String refined = "Refined by method-receivers, correlated-copies, initialized-fields";
    assertFalse(
        analyze(format, List.of("-e", program, "--merge", "none"))
            .prints(refined)
            .out()
            .contains(note));
    assertFalse(
        analyze(format, List.of("-e", "1", "--merge", "none", "--heuristics", "none"))
            .out()
            .contains("Refined"));
  }

  @Test
  void dotDrawsCallsOrStates() {
    String program = "function f() { g(); } function g() {} f();";
    Session.run("analyze", "--format", "dot", "-e", program).prints("top -> f0;", "f0 -> f1;");
    Session.run("analyze", "--format", "dot", "--store", "state", "-e", program)
        .prints("digraph states", "s0 -> s1;");
    Session.run("analyze", "--format", "dot", "--store", "state", "--graph", "calls", "-e", program)
        .prints("f0 -> f1;");
    Session.run("analyze", "--format", "dot", "--graph", "states", "-e", program)
        .exits(2)
        .says("--store state");
  }

  @Test
  void thePagesDataCannotEndItsElement() {
    String page = analyze("html", List.of("-e", Awkward.program())).out();
    int start = page.indexOf("{", page.indexOf("<script id=\"data\""));
    JsonNode data = Session.parse(page.substring(start, page.indexOf('<', start)));
    assertEquals(Awkward.program(), data.at("/files/0/text").asText());
    assertEquals(Awkward.NAMES, data.get("functions").findValuesAsText("title"));
  }
}
