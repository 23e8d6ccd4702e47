package org.yoctocfa.analysis.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.yoctocfa.analysis.SemanticsCatalog;
import org.yoctocfa.analysis.internal.testing.generate.Generator;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.concrete.pure.InformationContent;
import org.yoctocfa.concrete.pure.LambdaGraph;
import org.yoctocfa.concrete.pure.Pure;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.Term;

/** No program takes a small semantics beyond a value, a failure or a limit. */
class LimitsTest {
  private static final int DEPTH = 5000;

  static Stream<Semantics> semantics() {
    return Stream.of(Language.values())
        .filter(language -> language != Language.JS)
        .flatMap(language -> SemanticsCatalog.of(language).stream());
  }

  @ParameterizedTest
  @MethodSource("semantics")
  void deepRecursionWorks(Semantics semantics) {
    String text =
        switch (semantics.language()) {
          case YOCTO -> "(f => " + "f(".repeat(DEPTH) + "f" + ")".repeat(DEPTH) + ")(x => x)";
          // By name, a counter would be computed anew at each level.
          case PURE -> "(f => " + "f(".repeat(DEPTH) + "0" + ")".repeat(DEPTH) + ")(x => 0 + x)";
          default -> "function f(n) { return n === 0 ? 0 : n + f(n - 1) } f(" + DEPTH + ")";
        };
    Outcome outcome = semantics.run(parse(text, semantics.language()));
    if (semantics == Pure.BY_NEED) {
      // Figure 12 moves each of n bindings out of each of n others.
      assertEquals(Outcome.Limit.ofSteps(1_000_000), outcome);
    } else {
      assertInstanceOf(Outcome.Value.class, outcome);
    }
  }

  @ParameterizedTest
  @MethodSource("semantics")
  void endlessRecursionMeetsTheStepLimit(Semantics semantics) {
    Language language = semantics.language();
    Outcome outcome =
        semantics.run(
            parse("(f => f(f)(f))(f => f(f)(f))", language),
            RunOptions.defaults(language).withMaxSteps(10_000));
    assertEquals(
        semantics.name().equals("fixed-point"),
        !outcome.equals(Outcome.Limit.ofSteps(10_000)),
        outcome.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          YOCTO       # (twice => twice(twice)(twice(twice(twice)))(c => x => c(c)))(f => x => f(f(x)))(y => y)
          JAVASCRIPTY # function f(s) { return f(s + s) } f("ab")
          SCOPES      # var s = "ab"; while (true) s += s
          """)
  void valuesThatExplodeMeetALimit(Language language, String text) {
    Outcome outcome = SemanticsCatalog.of(language).get(0).run(parse(text, language));
    assertTrue(assertInstanceOf(Outcome.Limit.class, outcome).message().contains("--max-steps"));
  }

  /**
   * Swaps the tokens of valid programs about, which often leaves them valid and makes them wrong.
   */
  @ParameterizedTest
  @EnumSource(names = "JS", mode = EnumSource.Mode.EXCLUDE)
  void mutatedProgramsGiveAnOutcomeOrALocatedError(Language language) {
    Random random = new Random(language.ordinal());
    Generator generator = new Generator(language);
    int ran = 0;
    for (int i = 0; i < Integer.getInteger("yocto.mutants", 100); i++) {
      String text = mutate(generator.program(random), random);
      try {
        Program program = parse(text, language);
        for (Semantics semantics : SemanticsCatalog.of(language)) {
          Outcome outcome =
              semantics.run(
                  program,
                  RunOptions.defaults(language)
                      .withMaxSteps(100)
                      .withTracer(step -> assertFalse(step.rule().isEmpty())));
          assertTrue(
              !(outcome instanceof Outcome.Failure failure) || failure.place().isPresent(), text);
        }
        if (language == Language.PURE) {
          assertFalse(LambdaGraph.of(program).nodes().isEmpty());
          assertTrue(
              InformationContent.of(program).term().freeVariables().stream()
                  .allMatch(Term.of(program).freeVariables()::contains));
        }
        ran++;
      } catch (SourceException refusal) {
        assertTrue(refusal.place().isPresent(), text);
      } catch (RuntimeException crash) {
        throw new AssertionError(text, crash);
      }
    }
    assertTrue(ran > 10, "only " + ran + " mutants were programs");
  }

  private static String mutate(String text, Random random) {
    List<String> tokens = new ArrayList<>(List.of(text.split("\\b")));
    for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
      int to = random.nextInt(tokens.size());
      int from = random.nextInt(tokens.size());
      // Words and punctuation alternate, and mostly one replaces its like.
      if ((from - to) % 2 == 0 || random.nextInt(8) == 0) {
        tokens.set(to, tokens.get(from));
      }
    }
    return String.join("", tokens);
  }

  private static Program parse(String text, Language language) {
    return Program.parse(Source.of("t", text), language);
  }
}
