package org.yoctocfa.analysis.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.statistics.StatisticsReport;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Checked;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.kit.Programs;
import org.yoctocfa.concrete.JavaScripty;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.Step;
import org.yoctocfa.concrete.internal.js.StandardLibrary;
import org.yoctocfa.concrete.internal.machine.Completion;
import org.yoctocfa.concrete.internal.machine.JsFunction;
import org.yoctocfa.concrete.internal.machine.Machine;
import org.yoctocfa.concrete.internal.paper.PrimitiveOperators;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.Term;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** JavaScripty's semantics against each other, a real engine, its core and the analyzer. */
@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class JavaScriptyPropertiesTest {
  private static final List<String> ATOMS =
      List.of(
          "0",
          "1",
          "2.5",
          "1e21",
          "NaN",
          "\"\"",
          "\"a\"",
          "\"10\"",
          "\" 9 \"",
          "true",
          "false",
          "undefined",
          "x");
  private static final List<String> OPERATORS =
      List.of("+", "+", "-", "*", "/", "<", "<=", ">", ">=", "===", "!==", "&&", "||", ",");

  /** Gives the lines that a program logs, and then its value. */
  private static final String OBSERVE =
      """
      source => {
        const lines = [], show = v => Object.is(v, -0) ? "-0" : String(v);
        const console = { log: v => void lines.push(show(v)) };
        lines.push(show(eval(source)));
        return lines.join("\\n");
      }\
      """;

  private static Context engine;
  private static Value observe;

  @BeforeContainer
  static void startEngine() {
    engine = Context.newBuilder("js").option("engine.WarnInterpreterOnly", "false").build();
    observe = engine.eval("js", OBSERVE);
  }

  @AfterContainer
  static void stopEngine() {
    engine.close();
  }

  @Provide
  Arbitrary<Program> withoutFunctions() {
    return programs(ATOMS, List.of("console.log(%s)"));
  }

  /** Well-typed programs, and ones that put functions wherever they can stand. */
  @Provide
  Arbitrary<Program> withFunctions() {
    List<String> atoms =
        Stream.concat(ATOMS.stream(), Stream.of("(y => y)", "(y => x)", "x", "Math")).toList();
    List<String> forms =
        List.of(
            "(x => %s)",
            "(function x(y) { return %s })",
            "(%s)(%s)",
            "(x => %s)(%s)",
            "(y => { const x = %s; return %s })(x)");
    return Arbitraries.oneOf(Programs.of(Language.JAVASCRIPTY), programs(atoms, forms));
  }

  @Provide
  Arbitrary<Configuration> configurations() {
    return Programs.configurations();
  }

  @Property(tries = 150, seed = "1")
  void withoutFunctionsBothSemanticsAgreeWithARealEngine(
      @ForAll("withoutFunctions") Program program) {
    List<String> lines =
        List.of(observe.execute(program.source().text()).asString().split("\n", -1));
    Behaviour real = new Behaviour(lines.subList(0, lines.size() - 1), lines.get(lines.size() - 1));
    assertEquals(real, Behaviour.of(JavaScripty.SMALL_STEP, program));
    assertEquals(real, Behaviour.of(JavaScripty.DYNAMIC, program));
  }

  @Property(tries = 50, seed = "2")
  void singleStepsAreThoseOfTheRun(@ForAll("withFunctions") Program program) {
    List<String> traced = new ArrayList<>();
    JavaScripty.SMALL_STEP.run(
        program,
        Behaviour.options(program)
            .withMaxSteps(20)
            .withTracer(
                step ->
                    traced.add(
                        ((Step.Reduction) step).before()
                            + ((Step.Reduction) step).contractum()
                            + ((Step.Reduction) step).after())));
    Term term = Term.of(program);
    Checked.atLeast(
        25, "traces with a whole term", traced.stream().anyMatch(text -> !text.contains("…")));
    for (String expected : traced) {
      term = JavaScripty.step(term, line -> {}).orElseThrow();
      assertTrue(expected.contains("…") || expected.equals(term.toString()), expected);
    }
  }

  @Property(tries = 250, seed = "3")
  void theCoreDoesWhatSmallStepsDo(
      @ForAll("withFunctions") Program program,
      @ForAll boolean heapLocals,
      @ForAll boolean wholeScope) {
    Behaviour expected = Behaviour.of(JavaScripty.SMALL_STEP, program);
    if (!Checked.atLeast(220, "runs that end", !expected.stopped())) {
      return;
    }
    Completion completion =
        new Machine(StandardLibrary.INSTANCE)
            .run(
                Lowering.lower(
                    ParsedProgram.of(program), new Lowering.Options(heapLocals, wholeScope)));
    if (completion instanceof Completion.Returned returned
        && returned.value() instanceof JsFunction) {
      assertTrue(expected.ending().toString().startsWith("[Function"));
    } else if (completion instanceof Completion.Returned returned) {
      assertEquals(expected.ending(), PrimitiveOperators.display(returned.value()));
    } else {
      assertEquals(expected.ending(), ((Completion.Threw) completion).place());
    }
  }

  @Property(tries = 150, seed = "4")
  void theAnalysisCoversSmallSteps(
      @ForAll("withFunctions") Program program,
      @ForAll("configurations") Configuration configuration) {
    Result result = Analyzer.of(configuration).analyze(program);
    Set<Place> called = new HashSet<>();
    Outcome outcome =
        JavaScripty.SMALL_STEP.run(
            program,
            Behaviour.options(program)
                .withTracer(
                    step ->
                        step.place()
                            .filter(place -> step.rule().startsWith("DoCall"))
                            .ifPresent(called::add)));
    for (Result.Call call : result.calls()) {
      assertTrue(
          !called.contains(call.place()) || !call.callees().isEmpty(), call.place().toString());
    }
    if (outcome instanceof Outcome.Failure failure) {
      assertTrue(result.throwers().contains(failure.place().orElseThrow()));
    } else if (outcome instanceof Outcome.Value) {
      Expr value =
          (Expr)
              JavaScripty.iterate(
                  Term.of(program), (term, count) -> JavaScripty.step(term, line -> {}));
      assertTrue(covers(result.value(), value), result.value().text() + " misses " + value);
    }
  }

  @Test
  void aCallThatMayFailIsNotReportedAsFailingAlways() {
    String text =
        "const pick = n => n > 0 ? (x => x) : 1; const use = f => f(1 + 1); use(pick(1)),"
            + " use(pick(0))";
    Result result = Analyzer.of(Configuration.defaults()).analyze(parse(text));
    assertEquals(List.of(false), result.failures().stream().map(Result.Failure::always).toList());
  }

  private static boolean covers(AbstractValue abstracted, Expr value) {
    if (value.is(Form.FUNCTION)) {
      return abstracted.functions().stream()
          .anyMatch(function -> function.place().equals(value.place()));
    }
    return value.label() == Nullish.UNDEFINED
        ? abstracted.mayBeUndefined()
        : abstracted.mayBe(value.label());
  }

  private static Arbitrary<Program> programs(List<String> atoms, List<String> moreForms) {
    List<String> forms = new ArrayList<>(List.of("(-%s)", "(!%s)", "(%s ? %s : %s)"));
    forms.addAll(moreForms);
    OPERATORS.forEach(operator -> forms.add("(%s " + operator + " %s)"));
    return Arbitraries.randomValue(
        random ->
            parse(
                "const x = "
                    + atoms.get(random.nextInt(atoms.size())).replace("x", "3")
                    + "; "
                    + expression(atoms, forms, 4, random)));
  }

  private static String expression(
      List<String> atoms, List<String> forms, int depth, Random random) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return atoms.get(random.nextInt(atoms.size()));
    }
    Object[] parts =
        Stream.generate(() -> expression(atoms, forms, depth - 1, random)).limit(3).toArray();
    return forms.get(random.nextInt(forms.size())).formatted(parts);
  }

  private static Program parse(String text) {
    return Program.parse(Source.of("[random]", text), Language.JAVASCRIPTY);
  }
}
