package org.yoctocfa.concrete.pure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.concrete.Observed;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.concrete.Step;

/** The thesis's worked examples of reduction, and δ. */
class PureTest {
  private static final String RUNNING_EXAMPLE = "(x => x(x))((y => y)(z => z))";
  private static final String OMEGA = "(x => x(x))(x => x(x))";
  private static final String PARITY =
      "((even = () => x => x == 0 ? true : odd()(x - 1), odd = () => x => x == 0 ? false : even()(x"
          + " - 1)) => even()(2))()";

  @Test
  void byValueTakesTheSolidPath() {
    assertEquals(
        List.of("(x => x(x))(z => z)", "(z => z)(z => z)", "z => z"),
        Observed.of(Pure.BY_VALUE, RUNNING_EXAMPLE).terms());
  }

  @Test
  void byNameTakesTheDashedPath() {
    assertEquals(
        List.of(
            "(y => y)(z => z)((y => y)(z => z))",
            "(z => z)((y => y)(z => z))",
            "(y => y)(z => z)",
            "z => z"),
        Observed.of(Pure.BY_NAME, RUNNING_EXAMPLE).terms());
  }

  @Test
  void byNeedDereferencesAndReassociates() {
    Observed run = Observed.of(Pure.BY_NEED, RUNNING_EXAMPLE);
    assertEquals("deref, assoc, deref, deref, deref", run.rules());
    assertEquals("(y => (x => x(x))(z => z))(z => z)", run.terms().get(1));
    assertEquals("closure", run.result());
  }

  @Test
  void byNeedLiftsOutOfCalleesAndOperands() {
    Observed run = Observed.of(Pure.BY_NEED, "-(x => y => 1)(2)(3)");
    assertEquals("lift, lift operand, δ", run.rules());
    assertEquals(
        List.of("-(x => (y => 1)(3))(2)", "(x => (y => -1)(3))(2)", "(x => (y => -1)(3))(2)"),
        run.terms());
  }

  @Test
  void aStepIsPrintedWithTheParenthesesOfItsPosition() {
    assertEquals(List.of("(x => ({}))({})"), Observed.of(Pure.BY_NEED, "(x => x)({})").terms());
  }

  @Test
  void reducesFigure25() {
    Observed run = Observed.of(Pure.BY_NEED, PARITY);
    assertTrue(
        run.rules()
            .startsWith(
                "external substitution, β∘, external substitution, δ, δ, external substitution,"
                    + " β∘"),
        run.rules());
    assertTrue(
        run.terms()
            .get(run.terms().size() - 1)
            .startsWith("⟨⟨⟨⟨true | x₂ = 0⟩ | x₁ = 1⟩ | x = 2⟩ | even = "));
  }

  @Test
  void usesTheAxiomsOfFigures22To24() {
    String program = "((a = () => b() + 1, b = () => (x => x)(2)) => a())()";
    assertEquals(
        "external substitution, external substitution, β∘, external substitution, lift operand, δ",
        Observed.of(Pure.BY_NAME, program).rules());
    assertEquals(
        "β∘, external substitution, internal merge₂, internal substitution, δ, external"
            + " substitution",
        Observed.of(Pure.BY_NEED, program).rules());
    assertEquals(
        "β∘, external substitution, internal merge, internal substitution, δ, external"
            + " substitution",
        Observed.of(Pure.BY_VALUE, program).rules());
  }

  @Test
  void byNeedEvaluatesAnElementOnce() {
    String program = "(list => list[0] + list[0])([2 * 3])";
    assertEquals(1, products(Pure.BY_NEED, program));
    assertEquals(2, products(Pure.BY_NAME, program));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '\'',
      textBlock =
          """
          ((y = () => fac()(3), fac = () => x => x == 0 ? 1 : x * fac()(x - 1)) => y())() # 6
          ({"value": 42, "children": [{"value": 41}, {"value": 43}]}).children[1].value   # 43
          ({"a": 1 + 1, "b": [x => x, -0, !1]})    # {"a": 2, "b": [closure, -0, false]}
          ({"a": 1, "a": 2}).a                     # 1
          [1].concat([]).concat([2, 3])            # [1, 2, 3]
          true + true * (x => x)                   # NaN
          1 / -0                                   # NaN
          (2 && 3) + (0 || NaN)                    # 1
          [0 == -0, NaN == NaN, 1 == true]         # [true, false, false]
          [[] == [], [1 + 1] == [2], [1] == [1, 2], {"a": 1} == {"b": 1}] # [true, true, false, false]
          [(x => x) == (y => y), (x => y => x)(1) == (y => 1)]            # [true, false]
          (x => y => x)(z => y)(1)(2)              # Reference to undefined variable: y
          1(2)                                     # stuck: no rule reduces 1(2)
          [1] + 1                                  # stuck: no rule reduces [1] + 1
          [1][1]                                   # stuck: no rule reduces [][0]
          ({}).a                                   # stuck: no rule reduces ({}).a
          """)
  void allStrategiesGive(String program, String result) {
    for (Semantics strategy : Pure.STRATEGIES) {
      assertEquals(result, Observed.of(strategy, program).result(), strategy.name());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          (x => y => x)(1)(Ω)                    # loops # 1     # 1
          true || Ω                              # loops # loops # loops
          true ? 1 : Ω                           # 1     # 1     # 1
          [Ω, 1][1]                              # loops # 1     # 1
          ((a = () => Ω) => 1)()                 # loops # 1     # 1
          ((x = () => x()) => x())()             # black hole: x needs its own value # loops # black hole: x needs its own value
          ((x = () => [7, x()]) => x()[1][0])()  # black hole: x needs its own value # 7 # 7
          """)
  void strategiesPartOnlyWhereOneGivesNoAnswer(
      String program, String byValue, String byName, String byNeed) {
    String text = program.replace("Ω", OMEGA);
    assertEquals(
        List.of(byValue, byName, byNeed),
        Pure.STRATEGIES.stream().map(strategy -> Observed.of(strategy, text).result()).toList());
  }

  private static long products(Semantics strategy, String program) {
    return Observed.of(strategy, program).steps().stream()
        .filter(step -> ((Step.Reduction) step).redex().equals("2 * 3"))
        .count();
  }
}
