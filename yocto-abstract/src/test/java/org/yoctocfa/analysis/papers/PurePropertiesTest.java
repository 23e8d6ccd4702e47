package org.yoctocfa.analysis.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;
import org.yoctocfa.analysis.Checked;
import org.yoctocfa.analysis.kit.Programs;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.concrete.Step;
import org.yoctocfa.concrete.pure.Pure;
import org.yoctocfa.concrete.pure.Purity;
import org.yoctocfa.concrete.pure.ReductionGraph;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Term;

/** Purity, confluence, and the steps of the three strategies. */
@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class PurePropertiesTest {
  /** Programs with data, and bare λ-terms. */
  @Provide
  Arbitrary<Program> programs() {
    return Arbitraries.oneOf(
        Programs.of(Language.PURE),
        Programs.of(Language.YOCTO).map(term -> Pure.parse(term.source().text())));
  }

  @Property(tries = 150, seed = "1")
  void theStrategiesAreWeaklyEquivalent(@ForAll("programs") Program program) {
    Purity purity = Purity.check(program, Pure.STRATEGIES, Behaviour.options(program));
    Checked.atLeast(60, "programs with an answer", !purity.answers().isEmpty());
    assertTrue(purity.holds(), purity.toString());
    boolean stuckByNeed = purity.outcomes().get("by-need") instanceof Outcome.Failure;
    assertTrue(!stuckByNeed || purity.answers().isEmpty(), purity.toString());
  }

  @Property(tries = 50, seed = "2")
  void allNormalFormsOfAGraphAreTheSame(@ForAll("programs") Program program) {
    List<Term> normalForms = ReductionGraph.of(program, 60).normalForms();
    assertTrue(normalForms.size() <= 1, normalForms.toString());
    Object answer = Behaviour.of(Pure.BY_NEED, program).ending();
    boolean comparable = answer instanceof String text && !text.contains("closure");
    if (Checked.atLeast(5, "normal forms", comparable && !normalForms.isEmpty())) {
      assertEquals(answer, normalForms.get(0).toString());
    }
  }

  /** Bindings may be renamed between two steps, so subscripts are left aside. */
  @Property(tries = 30, seed = "3")
  void eachStepStartsFromTheTermThatTheLastOneGave(@ForAll("programs") Program program) {
    for (Semantics strategy : Pure.STRATEGIES) {
      List<Step.Reduction> steps = new ArrayList<>();
      strategy.run(
          program,
          Behaviour.options(program)
              .withMaxSteps(40)
              .withTracer(step -> steps.add((Step.Reduction) step)));
      Checked.atLeast(30, "runs of several steps", steps.size() > 1);
      String term = Term.of(program).toString();
      for (Step.Reduction step : steps) {
        String start = step.before() + step.redex() + step.after();
        // A redex that is the rest of a list is written as a spread.
        if (Stream.of("…", "...").noneMatch((start + term)::contains)) {
          assertEquals(term.replaceAll("[₀-₉]", ""), start.replaceAll("[₀-₉]", ""));
        }
        term = step.before() + step.contractum() + step.after();
      }
    }
  }
}
