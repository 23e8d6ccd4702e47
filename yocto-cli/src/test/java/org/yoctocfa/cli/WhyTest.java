package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.kit.Programs;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;

class WhyTest {
  private static final Path IDENTITY = Session.ROOT.resolve("examples/identity.js");

  @Property(tries = 60, seed = "8")
  void everyFunctionHasAChainFromWhereItIsMade(
      @ForAll("programs") Program program, @ForAll("presets") String preset) {

    Result result = Analyzer.of(Configuration.preset(preset)).explaining().analyze(program);
    result
        .variables()
        .forEach(
            variable -> assertExplained(variable.value().functions(), variable.place(), result));
    result.calls().forEach(call -> assertExplained(call.callees(), call.place(), result));
  }

  @Test
  void followsAValueThroughYieldAwaitAndAPrivateField() {
    String program =
        """
        function* g(p) { yield p; }
        async function f(v) { return await v; }
        class A { #h; constructor(h) { this.#h = h; this.#h(); } }
        for (const x of g(function hit() {})) f(x).then((y) => new A(y));
        """;
    Session.run("why", "-e", program, "--at", "3:45")
        .prints("is yielded by g", "is awaited", "is returned from f", "is written to #h");
  }

  @Test
  void followsAValueThroughTheTrapsOfAProxy() {
    String program =
        """
        const p = new Proxy({}, { get: () => function hit() {}, set: (t, k, v) => v() });
        p.y = p.x;
        """;
    Session.run("why", "-e", program, "--at", "1:75")
        .prints("is returned from get", "is passed to a built-in operation", "is given to v");
  }

  @Provide
  Arbitrary<Program> programs() {
    return Programs.of(Language.JS);
  }

  @Provide
  Arbitrary<String> presets() {
    return Arbitraries.of("0cfa", "1cfa", "mcfa");
  }

  @ParameterizedTest
  @MethodSource("org.yoctocfa.cli.CasesTest#programs")
  void soItHasInHardPrograms(Path file) {
    Result result = Analyzer.of(Configuration.defaults()).explaining().analyze(Program.read(file));
    result
        .variables()
        .forEach(
            variable -> assertExplained(variable.value().functions(), variable.place(), result));
    result.calls().forEach(call -> assertExplained(call.callees(), call.place(), result));
  }

  private static void assertExplained(List<Result.Function> functions, Place place, Result result) {
    List<Explanation> chains = result.why(place);
    for (Result.Function function : functions) {
      String what =
          "the function at " + function.place() + " to " + place + " in\n" + place.source().text();
      Explanation chain =
          chains.stream()
              .filter(each -> each.function().equals(Optional.of(function)))
              .findFirst()
              .orElseGet(() -> fail("no chain brings " + what));
      assertEquals(Explanation.Kind.ORIGIN, chain.steps().get(0).kind(), what);
      assertEquals(function.place(), chain.steps().get(0).place(), what);
    }
  }

  @Test
  void showsSourceLinesAndTheMerge() {
    Session.run("why", IDENTITY, "--at", "8:7", "--value", "answer")
        .exits(0)
        .prints(
            "variable a may hold",
            "function answer() { return 42; }",
            "const b = id(answer);",
            "[merged]");
  }

  @Test
  void aFinerContextHasNoSuchChain() {
    Session.run("why", IDENTITY, "--at", "8:7", "--value", "answer", "--preset", "1cfa")
        .exits(0)
        .prints("No chain brings answer here");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1:5  | variable f may hold function f",
        "2:14 | variable f may hold function f",
        "3:1  | f(1) may call f",
        "3:3  | f(1) may call f",
        "4:1  | variable o may hold",
        "4:1  | o.m() may call f",
        "4:3  | o.m() may call f"
      })
  void findsWhatAPositionMeans(String at, String heading) {
    Session.run("why", "--at", at, "-e", "let f = () => 1;\nlet o = { m: f };\r\nf(1);\no.m();")
        .exits(0)
        .prints(heading);
  }

  @Test
  void aCallOfNothingSaysWhatIsWrong() {
    Session.run("why", "--at", "1:8", "-e", "({}).m(1)")
        .exits(0)
        .prints("may call nothing", "not-a-function");
  }

  @Test
  void followsAValueIntoAnotherFile() {
    Session.run(
            "why",
            Session.ROOT.resolve("examples/calculator"),
            "--at",
            "evaluate.js:6:10",
            "--value",
            "times")
        .exits(0)
        .prints("times: (a, b) => a * b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1:1      | --at 1:5",
        "2:1      | has no line 2",
        "1:99     | has no column 99",
        "0:1      | counted from 1",
        "x.js:1:1 | does not name one of the program's files"
      })
  void refusesAPositionThatMeansNothing(String at, String message) {
    Session.run("why", "--at", at, "-e", "let f = 1;").exits(2).says(message);
  }
}
