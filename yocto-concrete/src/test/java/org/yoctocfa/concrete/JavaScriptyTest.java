package org.yoctocfa.concrete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.syntax.Term;

/** The lab's example of substitution, and each rule of its figures. */
class JavaScriptyTest {
  @Test
  void substitutesOnlyFreeOccurrences() {
    assertEquals("3, (const a = 4; a)", substitute("a; { const a = 4; a }", "3", "a"));
    assertEquals("const a = 3; a", substitute("const a = a; a", "3", "a"));
    assertEquals(
        "function a(x) { return a }", substitute("(function a(x) { return a })", "3", "a"));
  }

  @Test
  void substitutionAvoidsCapture() {
    assertEquals("const y1 = y; (z => y)(y1)", substitute("const y = y; a(y)", "z => y", "a"));
    assertEquals(
        "function y1(x) { return (z => y)(y1) }",
        substitute("(function y(x) { return a(y) })", "z => y", "a"));
  }

  @Test
  void iteratesSingleSteps() {
    List<String> seen = new ArrayList<>();
    Term last =
        JavaScripty.iterate(
            JavaScripty.parse("console.log(1 + 2), 4"),
            (term, count) -> {
              seen.add(count + ": " + term);
              return JavaScripty.step(term, seen::add);
            });
    assertEquals(
        List.of("0: console.log(1 + 2), 4", "1: console.log(3), 4", "3", "2: undefined, 4", "3: 4"),
        seen);
    assertTrue(last.isValue());
    assertEquals(Optional.empty(), JavaScripty.step(JavaScripty.parse("1 + x"), seen::add));
  }

  /** {@code *} stands for "Do" in small steps, and for "Eval" in big ones. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '\'',
      textBlock =
          """
          -"0"                             # *Neg               # -0
          !(x => x)                        # *Not               # false
          1, 2                             # *Seq               # 2
          true + (x => x)                  # *PlusNumber        # NaN
          "a " + (x => x)                  # *PlusString1       # a function
          1e21 + "!"                       # *PlusString2       # 1e+21!
          "6" / true                       # *Arith             # 6
          10 < "9"                         # *InequalityNumber1 # false
          "g" >= (x => x)                  # *InequalityNumber2 # false
          "10" < "9"                       # *InequalityString  # true
          NaN !== NaN                      # *Equality          # true
          "a" && 2                         # *AndTrue           # 2
          0 && 1(2)                        # *AndFalse          # 0
          3 || 1(2)                        # *OrTrue            # 3
          undefined || 2                   # *OrFalse           # 2
          console.log(1)                   # *Print             # undefined
          (x => x) ? 1 : 2                 # *IfTrue            # 1
          "" ? 1 : 2                       # *IfFalse           # 2
          const undefined = 1; undefined   # *Const             # 1
          (x => x)(y => y)                 # *Call              # [Function]
          (function f(x) { return f })(1)  # *CallRec           # [Function: f]
          (function f(f) { return f })(7)  # *CallRec           # 7
          (x => x) === 1(2)                # TypeErrorEquality1 # TypeError: a function cannot be compared: (x => x) === 1(2)
          1 !== (x => x)                   # TypeErrorEquality2 # TypeError: a function cannot be compared: 1 !== (x => x)
          1(y)                             # TypeErrorCall      # TypeError: only a function can be called: 1(y)
          """)
  void appliesTheRuleOfTheFigure(String program, String rule, String result) {
    Observed small = Observed.of(JavaScripty.SMALL_STEP, program);
    Observed big = Observed.of(JavaScripty.DYNAMIC, program);
    assertEquals(rule.replace("*", "Do"), small.rules());
    assertTrue(big.rules().endsWith(", Eval" + rule.replace("*", "")), big.rules());
    assertEquals(result, small.result());
    assertEquals(result, big.result());
  }

  @Test
  void searchesAndPropagatesThroughEveryContext() {
    String program = "const x = (y => y)(1 === 2 * (console.log(-1(0)(0)) ? 1 : 2) + 3); x";
    Observed small = Observed.of(JavaScripty.SMALL_STEP, program);
    assertEquals(
        "SearchConst SearchCall2 SearchEquality2 SearchBinary1 SearchBinaryArith2 SearchIf"
            + " SearchPrint SearchUnary SearchCall1",
        String.join(" ", ((Step.Reduction) small.steps().get(0)).search()));
    String spread =
        "TypeErrorCall, PropagateCall1, PropagateUnary, PropagatePrint, PropagateIf,"
            + " PropagateBinary2, PropagateBinary1, PropagateBinary2, PropagateCall2,"
            + " PropagateConst";
    assertEquals(spread, small.rules());
    assertTrue(
        Observed.of(JavaScripty.DYNAMIC, program).rules().replace("Eval", "").endsWith(spread));
  }

  @Test
  void theTwoScopingsPart() {
    String program = "const x = 1; const g = y => x; const h = x => g(2); h(3)";
    assertEquals("1", Observed.of(JavaScripty.SMALL_STEP, program).result());
    assertEquals("3", Observed.of(JavaScripty.DYNAMIC, program).result());
  }

  @Test
  void aDeepContextIsAbridgedAroundTheRedex() {
    List<Step> steps =
        Observed.of(JavaScripty.SMALL_STEP, "function f(n) { return 1 + f(n) } f(0)").steps();
    Step.Reduction last = (Step.Reduction) steps.get(steps.size() - 1);
    assertEquals("… " + "1 + (".repeat(11) + "1 + ", last.before());
    assertEquals(12, last.search().size());
  }

  private static String substitute(String term, String value, String name) {
    return JavaScripty.substitute(JavaScripty.parse(term), JavaScripty.parse(value), name)
        .toString();
  }
}
