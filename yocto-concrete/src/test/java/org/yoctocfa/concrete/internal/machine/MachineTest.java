package org.yoctocfa.concrete.internal.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.concrete.JavaScript;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.Step;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.SourceException;

class MachineTest {
  private static Outcome run(String program, RunOptions options) {
    return JavaScript.MACHINE.run(Program.parse(program), options);
  }

  private static RunOptions defaults() {
    return RunOptions.defaults(Language.JS);
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = MachineTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  /** Each {@code .out} file is what Node 20 prints. */
  @ParameterizedTest
  @ValueSource(strings = {"caches", "depth", "elements", "errors", "strings"})
  void printsWhatNodePrints(String name) throws IOException {
    StringBuilder printed = new StringBuilder();
    Outcome outcome =
        run(resource(name + ".js"), defaults().withOutput(line -> printed.append(line + "\n")));
    assertInstanceOf(Outcome.Value.class, outcome, outcome::toString);
    assertEquals(resource(name + ".out"), printed.toString());
  }

  @Test
  void anUncaughtErrorKeepsItsPlaceAndStackThroughFinally() {
    String program =
        """
        function Thing(o) { o.x; }
        try { [null].forEach(function each(o) { new Thing(o); }); }
        finally { (() => { try { throw 1; } catch (e) {} })(); }
        """;
    Outcome.Failure failure = (Outcome.Failure) run(program, defaults());
    assertEquals("o.x", failure.place().orElseThrow().text());
    assertEquals(
        """
        Uncaught TypeError: Cannot read properties of null (reading 'x')
            at new Thing ([text]:1:21)
            at each ([text]:2:41)
            at [text]:2:7\
        """,
        failure.message());
  }

  @Test
  void theStackOfASubclassedErrorStartsAtItsNew() {
    String program =
        "class A extends Error {}\n"
            + "class B extends A { constructor() { super('x') } }\n"
            + "new B().stack";
    assertEquals("Error: x\n    at [text]:3:1", ((Outcome.Value) run(program, defaults())).text());
  }

  @Test
  void anErrorOfABuiltInIsPlacedAtItsCall() {
    Outcome.Failure failure = (Outcome.Failure) run("1;\n[].reduce(Math.max);", defaults());
    assertEquals("[].reduce(Math.max)", failure.place().orElseThrow().text());
  }

  @Test
  void anAbsentBuiltInCannotBeCaught() {
    SourceException refusal =
        assertThrows(
            SourceException.class,
            () -> run("try { WebAssembly.validate() } catch (e) {}", defaults()));
    assertEquals("WebAssembly.validate()", refusal.place().orElseThrow().text());
  }

  @Test
  void theStepLimitIsExactAndCannotBeCaught() {
    String program = "let n = 0; while (n < 5000) try { n++ } finally { continue } n";
    long steps = run(program, defaults()).steps();
    assertEquals(new Outcome.Value("5000", steps), run(program, defaults().withMaxSteps(steps)));
    assertEquals(
        Outcome.Limit.ofSteps(steps - 1), run(program, defaults().withMaxSteps(steps - 1)));
  }

  @Test
  void anInterruptEndsAnEndlessLoop() {
    RunOptions options = defaults().withOutput(line -> Thread.currentThread().interrupt());
    Outcome outcome = run("console.log(); for (;;);", options);
    assertTrue(Thread.interrupted());
    assertInstanceOf(Outcome.Limit.class, outcome);
  }

  @Test
  void runningOutOfMemoryIsALimit() {
    RunOptions options =
        defaults()
            .withOutput(
                line -> {
                  throw new OutOfMemoryError();
                });
    Outcome outcome = run("try { console.log() } catch (e) {}", options);
    assertTrue(((Outcome.Limit) outcome).message().contains("memory"));
  }

  @Test
  void errorsHaveTheirOwnOutput() {
    List<String> lines = new ArrayList<>();
    run("console.log(1); console.error(2)", defaults().withErrorOutput(lines::add));
    assertEquals(List.of("2"), lines);
  }

  @Test
  void runsShareNothing() {
    String program = "const was = [].mark; Array.prototype.mark = 1; was";
    run(program, defaults());
    assertEquals("undefined", ((Outcome.Value) run(program, defaults())).text());
  }

  @Test
  void objectsKeepWorkingWhenSharedShapesRunOut() {
    String program =
        """
        for (let i = 0; i < 60000; i++) ({ ["k" + i]: i });
        function list() { return arguments; }
        const one = list(1), two = list(2);
        one.extra = 3;
        delete one.callee;
        [two.extra, typeof two.callee, one.extra, two.length].join()
        """;
    assertEquals(",function,3,1", ((Outcome.Value) run(program, defaults())).text());
  }

  @Test
  void aTraceShowsTheProgramsOwnStepsAtTheirDepth() {
    String program = "const twice = x => 2 * x; [21].map(twice)[0]";
    List<String> lines = new ArrayList<>();
    Outcome traced =
        run(
            program,
            defaults()
                .withTracer(
                    step -> {
                      Step.Transition move = (Step.Transition) step;
                      assertEquals(program, move.place().orElseThrow().source().text());
                      lines.add(move.depth() + " " + move.rule() + " " + move.text());
                    }));
    assertEquals(run(program, defaults()), traced);
    assertTrue(lines.contains("0 Move twice := function twice"), lines::toString);
    assertTrue(lines.contains("1 Binary 2 * x ⇒ 42"), lines::toString);
    assertTrue(lines.contains("0 Get [21].map(twice)[0] ⇒ 42"), lines::toString);
  }
}
