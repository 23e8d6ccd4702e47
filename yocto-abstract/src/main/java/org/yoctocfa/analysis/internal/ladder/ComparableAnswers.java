package org.yoctocfa.analysis.internal.ladder;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pcollections.OrderedPMap;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.concrete.internal.ladder.DynamicStep1;
import org.yoctocfa.concrete.internal.ladder.LadderClosure;
import org.yoctocfa.concrete.internal.ladder.Readback;
import org.yoctocfa.concrete.internal.ladder.Step0;
import org.yoctocfa.concrete.internal.ladder.Step1;
import org.yoctocfa.concrete.internal.ladder.Step2;
import org.yoctocfa.concrete.internal.paper.Interpreter;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;

/** The semantics of {@code yocto}, changed only in that each prints its answer as Step 0 does. */
public final class ComparableAnswers {
  private static final String NO_VALUE = "no value";

  private ComparableAnswers() {}

  /** A set of closures is its functions with {@code |} between them. */
  public static Semantics of(Semantics step) {
    return Interpreter.ofTerms(
        Language.YOCTO,
        step.name(),
        step.description(),
        (term, run) -> answer(step.name(), term, run));
  }

  private static String answer(String step, Expr term, StepCounter run) {
    return switch (step) {
      case "substitution" -> new Step0(run).answer(term);
      case "environment" -> nested(new Step1(run).evaluate(term, OrderedPMap.empty()), run);
      case "dynamic" -> nested(new DynamicStep1(run).evaluate(term, OrderedPMap.empty()), run);
      case "store" -> {
        Step2 machine = new Step2(run);
        Readback<Integer> readback =
            new Readback<>(run, address -> Optional.of(machine.fetch(address)));
        yield run.printable(readback.of(machine.evaluate(term, OrderedPMap.empty()))).toString();
      }
      case "finite-addresses" -> {
        Step3 machine = new Step3(run);
        yield alternatives(machine.evaluate(term, OrderedPMap.empty()), machine::fetch, run);
      }
      case "fixed-point" -> {
        Step4 machine = new Step4(run);
        yield alternatives(machine.fixedPoint(term), machine::fetch, run);
      }
      default -> throw new IllegalArgumentException(step);
    };
  }

  private static String nested(LadderClosure.Nested value, StepCounter run) {
    return run.printable(new Readback<LadderClosure.Nested>(run, Optional::of).of(value))
        .toString();
  }

  /** A name stays where its address holds several closures. */
  private static String alternatives(
      ClosureSet value, Function<Binder, ClosureSet> store, StepCounter run) {
    Readback<Binder> readback =
        new Readback<>(
            run,
            address ->
                store.apply(address).size() == 1
                    ? store.apply(address).stream().findFirst()
                    : Optional.empty());
    return value.isEmpty()
        ? NO_VALUE
        : value.stream()
            .map(closure -> run.printable(readback.of(closure)).toString())
            .collect(Collectors.joining(" | "));
  }
}
