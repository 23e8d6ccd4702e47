package org.yoctocfa.concrete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.syntax.Program;

/** The dissertation's worked examples. */
class YoctoTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          x => x                                       # x => x
          (y => y)(x => x)                             # x => x
          (y => z => y)(x => x)                        # z => x => x
          (z => x => x)(y => y)                        # x => x
          (x => x => x)(y => y)                        # x => x
          (y => z => y(y))(x => x)                     # z => (x => x)(x => x)
          (a => z => a)((y => y)(x => x))              # z => x => x
          ((z => z)(x => x))(y => y)                   # y => y
          (x => (z => z)(x))(y => y)                   # y => y
          (x => y)(y => y)                             # Reference to undefined variable: y
          x => y                                       # x => y
          (f => f(f))(f => f(f))                       # loops
          (f => (f(f))(f(f)))(f => (f(f))(f(f)))       # loops
          (x => y => x)(z => y)(a => a)(b => b)        # Reference to undefined variable: y
          (x => y => y1 => x(y)(y1))(z => y)           # y1 => y11 => (z => y)(y1)(y11)
          """)
  void substitutes(String program, String result) {
    assertEquals(result, Observed.of(Yocto.SUBSTITUTION, program).result());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          x => x                                            # ⟨x => x, []⟩
          (x => z => x)(y => y)                             # ⟨z => x, [x ↦ ⟨y => y, []⟩]⟩
          (x => x => z => x)(a => a)(y => y)                # ⟨z => x, [x ↦ ⟨y => y, []⟩]⟩
          (f => (x => f(x))(a => a))((x => z => x)(y => y)) # ⟨y => y, []⟩
          """)
  void closesOverTheEnvironment(String program, String closure) {
    assertEquals(closure, conclusion(Yocto.ENVIRONMENT, program).value());
  }

  @Test
  void theCallersEnvironmentGivesTheTextsWrongAnswer() {
    assertEquals(
        "⟨a => a, [f ↦ ⟨z => x, [x ↦ ⟨y => y, []⟩]⟩]⟩",
        conclusion(Yocto.DYNAMIC, "(f => (x => f(x))(a => a))((x => z => x)(y => y))").value());
  }

  @Test
  void printsTheStoreAsJsonStringifyWould() {
    assertEquals(
        """
        {
          "value": {
            "function": "z => x",
            "environment": [
              [
                "x",
                0
              ]
            ]
          },
          "store": [
            [
              0,
              {
                "function": "y => y",
                "environment": []
              }
            ]
          ]
        }\
        """,
        Observed.of(Yocto.STORE, "(x => z => x)(y => y)").result());
  }

  @Test
  void premisesComeBeforeTheirConclusion() {
    Observed run = Observed.of(Yocto.ENVIRONMENT, "(y => y)(x => x)");
    assertEquals("Function, Function, Variable, Call", run.rules());
    assertEquals(
        List.of(1, 1, 1, 0),
        run.steps().stream().map(step -> ((Step.Judgement) step).depth()).toList());
  }

  @Test
  void refusesAProgramOfAnotherLanguage() {
    assertThrows(IllegalArgumentException.class, () -> Yocto.STORE.run(Program.parse("x => x")));
  }

  private static Step.Judgement conclusion(Semantics semantics, String program) {
    List<Step> steps = Observed.of(semantics, program).steps();
    return (Step.Judgement) steps.get(steps.size() - 1);
  }
}
