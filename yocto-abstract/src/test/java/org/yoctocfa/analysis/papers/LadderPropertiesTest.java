package org.yoctocfa.analysis.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.pcollections.OrderedPMap;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Checked;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.ladder.ComparableAnswers;
import org.yoctocfa.analysis.internal.ladder.Step3;
import org.yoctocfa.analysis.internal.ladder.Step4;
import org.yoctocfa.analysis.kit.Programs;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.Yocto;
import org.yoctocfa.concrete.internal.ladder.LadderClosure;
import org.yoctocfa.concrete.internal.ladder.Step1;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.Term;
import org.yoctocfa.syntax.internal.term.Expr;

/** How the dissertation's steps relate to each other, and to the analyzer. */
@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class LadderPropertiesTest {
  @Provide
  Arbitrary<Program> terms() {
    return Programs.of(Language.YOCTO);
  }

  @Provide
  Arbitrary<Program> closedTerms() {
    return terms().filter(program -> Term.of(program).freeVariables().isEmpty());
  }

  @Property(tries = 150, seed = "1")
  void steps0To2Agree(@ForAll("closedTerms") Program program) {
    Behaviour substitution = Behaviour.of(Yocto.SUBSTITUTION, program);
    Checked.atLeast(110, "runs that end", !substitution.stopped());
    assertEquals(substitution, Behaviour.of(ComparableAnswers.of(Yocto.ENVIRONMENT), program));
    assertEquals(substitution, Behaviour.of(ComparableAnswers.of(Yocto.STORE), program));
  }

  @Property(tries = 100, seed = "2")
  void step4EndsAndCoversTheStepsBefore(@ForAll("closedTerms") Program program) {
    Set<Place> answer = step4(program);
    assertCoversStep1(answer, program);
    Optional<Set<Place>> finite =
        ending(program, run -> new Step3(run).evaluate(term(program), OrderedPMap.empty()));
    if (Checked.atLeast(60, "answers of Step 3", finite.isPresent())) {
      assertTrue(answer.containsAll(finite.get()));
    }
  }

  private static void assertCoversStep1(Set<Place> answer, Program program) {
    Optional<Set<Place>> concrete =
        ending(program, run -> Set.of(new Step1(run).evaluate(term(program), OrderedPMap.empty())));
    if (Checked.atLeast(70, "answers of Step 1", concrete.isPresent())) {
      assertTrue(answer.containsAll(concrete.get()));
    }
  }

  @Property(tries = 100, seed = "3")
  void theAnalyzersAnswerLiesBetweenStep1sAndStep4s(@ForAll("closedTerms") Program program) {
    Result result = Analyzer.of(Configuration.defaults()).analyze(program);
    Set<Place> answer =
        result.value().functions().stream().map(Result.Function::place).collect(Collectors.toSet());
    assertTrue(step4(program).containsAll(answer));
    assertCoversStep1(answer, program);
  }

  @Test
  void noNameIsGlobalToTheAnalyzer() {
    Program program = Program.parse(Source.of("t", "(x => Object)(x => x)"), Language.YOCTO);
    Result result = Analyzer.of(Configuration.defaults()).analyze(program);
    assertTrue(result.value().isEmpty());
    assertEquals(
        List.of("undefined-variable"),
        result.failures().stream().map(Result.Failure::kind).toList());
  }

  private static Set<Place> step4(Program program) {
    return places(
        new Step4(new StepCounter(RunOptions.defaults(Language.YOCTO))).fixedPoint(term(program)));
  }

  /** The functions that a step answers with, unless it meets the limit. */
  private static Optional<Set<Place>> ending(
      Program program, Function<StepCounter, Set<? extends LadderClosure<?>>> step) {
    List<Set<Place>> answer = new ArrayList<>();
    StepCounter.of(
        Behaviour.options(program), run -> String.valueOf(answer.add(places(step.apply(run)))));
    return answer.stream().findFirst();
  }

  private static Set<Place> places(Set<? extends LadderClosure<?>> closures) {
    return closures.stream().map(closure -> closure.function().place()).collect(Collectors.toSet());
  }

  private static Expr term(Program program) {
    return (Expr) Term.of(program);
  }
}
