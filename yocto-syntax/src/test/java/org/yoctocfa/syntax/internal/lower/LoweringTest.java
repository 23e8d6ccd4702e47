package org.yoctocfa.syntax.internal.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CorePrinter;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.parser.Parser;
import org.yoctocfa.syntax.internal.tree.Expression;

/** The shapes on which an analysis's speed and precision rest. */
class LoweringTest {
  private static CoreProgram lower(String text, Lowering.Options options) {
    return Lowering.lower(ParsedProgram.of(Program.parse(text)), options);
  }

  private static CoreProgram lower(String text) {
    return lower(text, Lowering.Options.DEFAULT);
  }

  private static String core(String text) {
    return CorePrinter.print(lower(text).main());
  }

  @Test
  void keepsLocalsInRegistersAndTestsRightBeforeTheBranch() {
    assertEquals(
        """
        function f@[text]:1:1
          0: r0 = Input PARAMETER 0
          1: r0 = Move x r0
          2: r1 = Unary TYPEOF_STRING r0
          3: Branch r1 ? 6 : 4
          4: r0 = Binary ADD r0, 1
          5: r0 = Move x r0
          6: Return r0
        """,
        CorePrinter.print(
            lower("function f(x) { if (typeof x !== 'string') x += 1; return x }")
                .functions()
                .get(0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Move v undefined # false # function f(c) { var v; if (c) v = 1; else v = 2; return v }
          Move v undefined # true  # function f(c) { var v; if (c) v = 1; return v }
          Move v undefined # false # function f(c) { var v; while (c && (v = c.next)) c = v }
          Declare v undefined # false # function f() { var v = 1; return g(); function g() { return v } }
          Declare v undefined # true  # function f() { g(); var v = 1; function g() { return v } }
          initialized v       # true  # var v = 1; function g() { return v } g()
          initialized v       # false # g(); var v = 1; function g() { return v }
          initialized v       # false # this.v; var v = 1
          checked          # false # const f = () => f(); f()
          checked          # false # function g() { return k } const k = 1; g()
          checked          # true  # function g() { return k } g(); const k = 1
          ARGUMENTS        # false # function f(a) { a = 1; return arguments.length }
          GET_PARAMETER    # false # function f(a) { return a + arguments.length }
          GET_PARAMETER    # true  # function f(a) { return a + arguments[1] }
          GET_PARAMETER    # true  # function f(a) { g(arguments); return a }
          NewObject [a, b] # true  # ({ a: 1, get b() {}, set b(v) {}, [c]: 2 })
          startModule        # false # console.log(1)
          startModule        # true  # typeof module
          """)
  void emitsOnlyWhatARunCanNeed(String instruction, boolean present, String program) {
    assertEquals(present, core(program).contains(instruction), core(program));
  }

  @Test
  void fixesVariablesThatHaveOneValue() {
    CoreProgram program = lower("function f(a, b) { var c = 1; b = 2; return () => a + b + c }");
    assertEquals(
        List.of("a", "c"),
        program.variables().stream().filter(Variable::isFixed).map(Variable::name).toList());
  }

  @Test
  void loadsATestedCaptureOnce() {
    CoreFunction inner = lower("function f(g) { return () => g && g() }").functions().get(1);
    assertEquals(1, inner.code().stream().filter(Instruction.Load.class::isInstance).count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          [a, b] # a = f(); b = () => this.c; c = f(this); d
          []     # [k] = 1; a = 2
          """)
  void promisesTheFieldsThatNothingCanMiss(String early, String fields) {
    CoreFunction constructor =
        lower("class A { constructor() {} " + fields + " }").functions().get(0);
    assertEquals(early, constructor.classFields().early().toString());
  }

  @Test
  void capturesTheFreeVariablesOrTheWholeScope() {
    String text = "function f(a, b) { return () => a }";
    assertEquals(
        1, lower(text, new Lowering.Options(true, false)).functions().get(1).cells().captured());
    assertEquals(
        2, lower(text, new Lowering.Options(true, true)).functions().get(1).cells().captured());
  }

  @Test
  void copiesAGlobalKeyThroughOneRegister() {
    List<Instruction> code = lower("var k, to, from; to[k] = from[k]; 0").main().code();
    Instruction put =
        code.stream().filter(Instruction.Put.class::isInstance).findFirst().orElseThrow();
    Instruction.Get get = (Instruction.Get) code.get(code.indexOf(put) - 1);
    assertEquals(get.key(), ((Instruction.Put) put).key());
  }

  @Test
  void listsWhatTheTextHoldsEvenIfItIsDead() {
    CoreProgram program =
        lower(
            "throw 0; function f() {} function f() {} const o = { g: () => h(new f) }; class A { x"
                + " = 1 }");
    assertEquals(
        List.of("f", "f", "g"), program.functions().stream().map(f -> f.header().name()).toList());
    assertEquals(List.of("h(new f)", "new f"), program.calls().stream().map(Place::text).toList());
    assertEquals(List.of("f", "o", "A"), program.variables().stream().map(Variable::name).toList());
  }

  @Test
  void keepsImplicitCallsOffThePlacesOfWrittenOnes() {
    CoreProgram program = lower("for (x of f()); class A extends f() { [f()]() {} } `${f()}`; 0");
    assertEquals(
        4,
        program.main().code().stream()
            .filter(i -> program.calls().contains(i.site().place()))
            .count());
  }

  @Test
  void keepsNestedFinalizersSmall() {
    String inside = "try { f() } finally { ".repeat(40) + "}".repeat(40);
    String around = "try { ".repeat(40) + "} finally { if (f()) return }".repeat(40);
    String wide =
        "try {" + "if (f()) return;".repeat(300) + "} finally {" + "f();".repeat(300) + "}";
    for (String body : List.of(inside, around, wide)) {
      int size = lower("function f() {" + body + "}").functions().get(0).code().size();
      assertTrue(size < 10_000, size + " instructions");
    }
  }

  @Test
  void findsTheVariableOfEachName() {
    Map<Integer, Integer> found = new TreeMap<>();
    Lowering.occurrences(ParsedProgram.of(Program.parse("var x; (x => x)(x, y)")))
        .forEach((use, variable) -> found.put(use.start(), variable.start()));
    assertEquals(Map.of(4, 4, 8, 8, 13, 8, 16, 4), found);
  }

  @Test
  void lowersTheLibrarysOwnSyntax() {
    String text =
        "function f(o) { o.$seen = $hasOwn(o, Symbol.iterator); return $call(g, Array.prototype,"
            + " $count()) }";
    Expression.Function function =
        Parser.parseFunction(Source.of("library", text), 0, text.length());
    assertEquals(
        """
        method f@library:1:1
          0: r0 = Input PARAMETER 0
          1: r1 = Input COUNT
          2: r2 = Operate HAS_OWN r0, %Symbol.iterator%
          3: r3 = Operate SET_SLOT r0, "seen", r2
          4: r2 = Call %g%, %Array.prototype%, r1
          5: Return r2
        """,
        CorePrinter.print(Lowering.lowerBuiltIn(function, "f", CoreFunction.Kind.METHOD)));
  }
}
