package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yoctocfa.analysis.internal.testing.generate.Generator;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SyntaxNode;

/** The values of expressions, the heap and effects. */
class DetailsTest {
  static List<Configuration> engines() {
    return List.of(
        Configuration.preset("0cfa"),
        Configuration.preset("precise"),
        Configuration.preset("0cfa").with("store", "flow"));
  }

  private static Result analyze(Configuration configuration, String text) {
    return Analyzer.of(configuration).analyze(Program.parse(text));
  }

  /** The place of a part of the last text that reads {@code around}. */
  private static Place place(Result result, String around, String part) {
    Source source = result.files().get(0);
    int start = source.text().lastIndexOf(around) + around.indexOf(part);
    return new Place(source, start, start + part.length());
  }

  private static String at(Result result, String around, String part) {
    return result.valueAt(place(result, around, part)).text();
  }

  private static List<String> texts(Collection<?> things) {
    return things.stream().map(Object::toString).sorted().toList();
  }

  @ParameterizedTest
  @MethodSource("engines")
  void eachExpressionHasTheValueThatReachesIt(Configuration configuration) {
    Result result =
        analyze(
            configuration,
            """
            function f(x) {
              if (typeof x === 'string' && !(x === '')) return x;
              if (x) return [x, 7];
              throw 0; x + 1;
            }
            f(Math.random() < 0.5 ? 'a' : 3);
            """);
    assertEquals("\"a\"", at(result, "return x;", "x"));
    assertEquals("3", at(result, "[x, 7]", "x"));
    assertEquals("7", at(result, "[x, 7]", "7"));
    assertEquals("true", at(result, "!(x === '')", "!(x === '')"));
    assertTrue(result.valueAt(place(result, "typeof x", "typeof x")).mayBe("number"));
    assertEquals("3 | \"a\"", at(result, "function f(x)", "x"));
    assertEquals("nothing", at(result, "x + 1", "x + 1"));
    assertThrows(IllegalArgumentException.class, () -> at(result, "throw 0", "throw"));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aProbeLeavesTheOperandsOfATestAlone(Configuration configuration) {
    Result result =
        analyze(configuration.with("locals", "heap"), "let x; do {} while (++x < 3); 5");
    assertEquals("5", at(result, "5", "5"));
  }

  @Test
  void valuesAreKeptApartByContext() {
    Result result = analyze(Configuration.preset("1cfa"), "const id = x => x; id(1); id('b');");
    Map<Context, AbstractValue> values = result.valueByContextAt(place(result, "=> x", "x"));
    assertEquals(List.of("\"b\"", "1"), texts(values.values()));
    assertEquals(Set.copyOf(result.function("id").contexts()), values.keySet());
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aCallShowsItsReceiverAndArguments(Configuration configuration) {
    Result result =
        analyze(
            configuration, "const o = { m() {} }; o.m(1, 'b'); o.m(...[2], 3); if (!o) o.m(4);");
    Result.Call plain = result.call("o.m(1, 'b')");
    assertEquals("object at 1:11", plain.receiver().text());
    assertEquals("\"b\"", plain.argument(1).text());
    assertEquals("undefined", plain.argument(2).text());
    assertTrue(result.call("o.m(...[2], 3)").argument(1).mayBe(3.0));
    assertTrue(result.call("o.m(4)").argument(0).isEmpty());
    assertTrue(result.call("o.m(4)").argument(1).isEmpty());
  }

  @ParameterizedTest
  @MethodSource("engines")
  void anObjectHasAllThatItEverHolds(Configuration configuration) {
    Result result =
        analyze(
            configuration,
            """
            class A { get g() { return 1; } m() {} }
            const a = new A(), inner = [];
            a.x = 1; a.x = 'two'; delete a.x;
            a[Symbol()] = null;
            const map = new Map([[0, inner]]);
            """);
    AbstractObject a = result.variable("a").value().objects().get(0);
    assertEquals("new A()", a.site().orElseThrow().text());
    assertEquals(Set.of("x"), a.propertyNames());
    assertEquals("1 | \"two\"", a.property("x").text());
    assertTrue(a.property("m").isEmpty());
    assertEquals("null", a.otherProperties().text());
    AbstractObject prototype = a.prototype().objects().get(0);
    assertEquals(List.of(result.function("m")), prototype.property("m").functions());
    assertEquals(List.of(result.function("get g")), prototype.accessors("g").functions());
    AbstractObject map = result.variable("map").value().objects().get(0);
    assertEquals("map", map.kind());
    assertEquals("new Map([[0, inner]])", map.site().orElseThrow().text());
    assertSame(a, result.valueAt(place(result, "a[Symbol", "a")).objects().get(0));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void effectsCoverCalleesAndBuiltIns(Configuration configuration) {
    Result result =
        analyze(
            configuration,
            """
            let count = 0;
            const log = [], point = { x: 1 };
            function bump(p) { count++; p.x = 2; }
            function both() { bump(point); log.push({ fresh: true }); }
            function local() { let n = 0; const o = { n }; o.n++; return o.n; }
            function noisy() { console.log(1); }
            both(); local(); noisy();
            """);
    List<String> bump = List.of("property x of object at 2:25", "variable count");
    assertEquals(bump, texts(result.function("bump").effects().writes()));
    List<String> own = List.of("property 0 of array at 2:13", "property length of array at 2:13");
    assertTrue(texts(result.function("both").effects().writes()).containsAll(bump));
    assertTrue(texts(result.function("both").ownEffects().writes()).containsAll(own));
    assertFalse(texts(result.function("both").ownEffects().writes()).contains("variable count"));
    assertTrue(texts(result.function("bump").effects().reads()).contains("variable count"));
    assertEquals(Set.of(), result.function("local").effects().writes());
    assertFalse(result.function("both").effects().usesHost());
    assertTrue(result.function("noisy").effects().usesHost());
  }

  @Test
  void whatUnknownCodeGetsMayBeAnyUnknownValue() {
    Result result =
        analyze(
            Configuration.defaults(),
            "const o = {}, kept = {}; function f() { return require('v8').serialize(o); } const r = f();");
    List<AbstractObject> objects = result.variable("r").value().objects();
    assertTrue(objects.containsAll(result.variable("o").value().objects()));
    assertFalse(objects.containsAll(result.variable("kept").value().objects()));
    assertTrue(result.function("f").effects().usesHost());
  }

  @Test
  void theSecondAnalysisIsMadeOnlyWhenAskedForAndCanBeCancelled() {
    String text = "let s = 0;" + "s += [s].map(x => x)[0];".repeat(20);
    AtomicBoolean cancelled = new AtomicBoolean();
    Analyzer analyzer = Analyzer.of(Configuration.defaults()).withCancellation(cancelled::get);
    Result plain = analyzer.analyze(Program.parse(text));
    Result detailed = analyzer.withDetails().analyze(Program.parse(text));
    cancelled.set(true);
    assertEquals("0", at(detailed, "= 0", "0"));
    assertThrows(CancellationException.class, () -> at(plain, "= 0", "0"));
    cancelled.set(false);
    assertEquals("0", at(plain, "= 0", "0"));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void theDetailsCoverRandomRuns(Configuration configuration) {
    Soundness.of(configuration)
        .withCheck("details", DetailChecks::new)
        .checkRandom(Language.JS, 12, 1)
        .assertPassed();
  }

  /** The details may come from a second analysis, which should find what the first one did. */
  @ParameterizedTest
  @MethodSource("engines")
  void probesChangeNoResultAndMissNoExpression(Configuration configuration) {
    Analyzer analyzer = Analyzer.of(configuration);
    Generator generator = new Generator(Language.JS);
    for (int seed = 0; seed < Integer.getInteger("programs", 10); seed++) {
      Program program = Program.parse(generator.program(new SplittableRandom(seed)));
      Result detailed = analyzer.withDetails().analyze(program);
      assertEquals(summary(analyzer.analyze(program)), summary(detailed), "seed " + seed);
      for (SyntaxNode node : detailed.trees().get(0).descendants()) {
        if (node.type().endsWith("Expression") && !isTarget(node)) {
          assertDoesNotThrow(() -> detailed.valueAt(node.place()), node.place()::text);
        }
      }
    }
  }

  private static boolean isTarget(SyntaxNode node) {
    SyntaxNode parent = node.parent().orElseThrow();
    return parent.child("left").equals(Optional.of(node))
        || parent.attribute("operator").equals(Optional.of("delete"))
        || parent.type().matches("Property|MethodDefinition|ArrayPattern|RestElement");
  }

  private static List<String> summary(Result result) {
    List<String> facts = new ArrayList<>();
    result.calls().forEach(call -> facts.add(call + " " + call.reachable() + call.callees()));
    result.variables().forEach(one -> facts.add(one.place() + " " + one.value().types()));
    result.findings().forEach(finding -> facts.add(finding.rule() + " " + finding.place()));
    return facts;
  }

  @ParameterizedTest
  @MethodSource("engines")
  void theEffectsOfAResultCoverCodeOutsideFunctions(Configuration configuration) {
    Result result =
        analyze(
            configuration,
            """
            var top = { a: 1, unread: 2 }, job = { b: 1 }, text = { c: 1 };
            top.a; Promise.resolve(job).then(Object.values); eval('text.c');
            """);
    List<String> read =
        result.effects().reads().stream()
            .filter(one -> one.object().site().isPresent())
            .map(Effects.Location::name)
            .toList();
    assertTrue(read.containsAll(List.of("a", "b", "c")), read::toString);
    assertFalse(read.contains("unread"), read::toString);
  }
}
