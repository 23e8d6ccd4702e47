package org.yoctocfa.analysis.internal.precision.guards;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Narrowing;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.ForwardingState;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.analysis.internal.semantics.code.FunctionBody;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;

/**
 * A variable or field that has been tested stays narrowed until something may write to it. A
 * constant stays so for good, also in the closures that are made after the test.
 */
public final class Guards extends ForwardingState {
  private final Domain domain;
  private final Narrowing narrowing;

  /** The case in which an instruction runs code, which may write to anything. */
  private final Key runsCode;

  private final Map<CoreFunction, PassedTests> functions = new IdentityHashMap<>();
  private final Map<CoreFunction, PassedTests> makers = new IdentityHashMap<>();
  private @Nullable FunctionBody lastBody;
  private @Nullable PassedTests lastTests;

  public Guards(State inner, AnalysisTables tables) {
    super(inner);
    this.domain = tables.domain();
    this.narrowing = new Narrowing(domain);
    this.runsCode = tables.keys().slot("runs code");
  }

  /** Null in the library, which keeps in registers what it tests. */
  private @Nullable PassedTests tests() {
    FunctionBody body = activation().body();
    if (body != lastBody) {
      lastBody = body;
      lastTests =
          body.function().isBuiltIn()
              ? null
              : functions.computeIfAbsent(body.function(), unused -> find(body));
    }
    return lastTests;
  }

  private PassedTests find(FunctionBody body) {
    PassedTests maker = makers.get(body.function());
    PassedTests tests =
        new PassedTests(body, maker == null ? List.of() : maker.inheritedBy(body.function()));
    for (Instruction instruction : body.function().code()) {
      if (instruction instanceof Instruction.NewClosure closure) {
        makers.put(closure.function(), tests);
      }
    }
    return tests;
  }

  @Override
  public boolean invoke(Activation callee, Arguments arguments, Resume resume) {
    PassedTests tests = tests();
    if (tests != null && tests.isBetween(index())) {
      note(runsCode, Value.TRUE);
    }
    return super.invoke(callee, arguments, resume);
  }

  @Override
  public void proceed(Value result) {
    PassedTests tests = tests();
    Value narrowed = result;
    for (PassedTest test : tests == null ? List.<PassedTest>of() : tests.at(index())) {
      narrowed = holds(test) ? test.narrow(narrowed, narrowing, domain) : narrowed;
    }
    if (!narrowed.isBottom()) {
      super.proceed(narrowed == result ? result : narrowed.withLabels(result.labels()));
    }
  }

  private boolean holds(PassedTest test) {
    for (int index = test.since(); !test.subject().isConstant() && index <= index(); index++) {
      if (notes(index).containsKey(runsCode)) {
        return false;
      }
    }
    return true;
  }
}
