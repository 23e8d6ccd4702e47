package org.yoctocfa.concrete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

/** How a run with jobs ends. */
class EventLoopTest {
  private final List<String> printed = new ArrayList<>();

  private Outcome run(String text) {
    return JavaScript.MACHINE.run(
        Program.parse(text),
        RunOptions.defaults(Language.JS).withOutput(printed::add).withMaxSteps(200_000));
  }

  @Test
  void theValueIsTheEntrysAndTimeIsVirtual() {
    Outcome outcome =
        run("const t = Date.now(); setTimeout(() => console.log(Date.now() - t >= 1e9), 1e9); 7");
    assertEquals("7", assertInstanceOf(Outcome.Value.class, outcome).text());
    assertEquals(List.of("true"), printed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "setInterval(() => {}, 5)",
        "(function again() { Promise.resolve().then(again); })()",
        "(function again() { setImmediate(again); })()"
      })
  void anEndlessChainEndsAtTheLimit(String program) {
    assertInstanceOf(Outcome.Limit.class, run(program));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Promise.resolve().then(() => {\nthrow new RangeError('far');\n}).then(() => {});\n",
        "const error = new RangeError('far');\nPromise.reject(error);\n",
        "setTimeout(() => {\nthrow new RangeError('far');\n});\n"
      })
  void aFailureIsPlacedWhereItArose(String program) {
    Outcome.Failure failure = assertInstanceOf(Outcome.Failure.class, run(program));
    assertTrue(failure.message().startsWith("Uncaught RangeError: far"), failure.message());
    assertEquals(2, failure.place().orElseThrow().line());
  }

  @Test
  void exitRunsNothingMore() {
    Outcome outcome =
        run("setTimeout(console.log, 0, 1); try { process.exit(3); } finally { console.log(2); }");
    assertEquals(
        "the program exited with code 3",
        assertInstanceOf(Outcome.Failure.class, outcome).message());
    assertEquals(List.of(), printed);
  }

  @Test
  void listenersHearOfFailuresAndOfTheEnd() {
    Outcome outcome =
        run(
            """
            for (const event of ["exit", "beforeExit", "uncaughtException", "unhandledRejection"]) {
              process.on(event, (value) => console.log(event, value));
            }
            setTimeout(() => { throw 3; });
            Promise.reject(2);
            throw 1;
            """);
    assertInstanceOf(Outcome.Value.class, outcome);
    assertEquals(
        List.of(
            "uncaughtException 1",
            "unhandledRejection 2",
            "uncaughtException 3",
            "beforeExit 0",
            "exit 0"),
        printed);
  }
}
