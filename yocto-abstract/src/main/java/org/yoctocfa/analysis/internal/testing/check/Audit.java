package org.yoctocfa.analysis.internal.testing.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.assembly.Choices;
import org.yoctocfa.analysis.internal.domain.lattice.Texts;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.concrete.internal.inspector.Inspector;
import org.yoctocfa.concrete.internal.machine.Completion;
import org.yoctocfa.concrete.internal.machine.JsFunction;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.JsSymbol;
import org.yoctocfa.concrete.internal.machine.Observer;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.LoadedCode;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.tree.Nullish;

/**
 * Watches a run, and throws a {@link Breach} at the first fact that the analysis does not cover.
 */
public final class Audit implements Observer {
  private final Solution solution;
  private final Result result;
  private final Certainties certainties;
  private final Map<Place, Result.Call> calls = new HashMap<>();
  private final Map<Place, Result.Function> functions = new HashMap<>();
  private final Map<Place, Result.Variable> variables = new HashMap<>();
  private final Set<Source> builtInSources = new HashSet<>();
  private final Set<Place> assuming = new HashSet<>();
  private long facts;
  private boolean exhausted;

  public Audit(Solution solution, Result result) {
    this.solution = solution;
    this.result = result;
    this.certainties = new Certainties(result.findings());
    for (Result.Unmodelled use : result.unmodelled()) {
      if (use.assumed()) {
        assuming.add(use.place());
      }
    }
    result.calls().forEach(call -> calls.put(call.place(), call));
    result.functions().forEach(function -> functions.put(function.place(), function));
    result.variables().forEach(variable -> variables.put(variable.place(), variable));
  }

  public long facts() {
    return facts;
  }

  /** Whether the run has left what the analysis models, so that nothing more is checked. */
  public boolean isExhausted() {
    return exhausted;
  }

  /** The texts of the built-ins that have run. */
  Set<Source> builtInSources() {
    return builtInSources;
  }

  @Override
  public void enteredBuiltIn(CoreFunction function) {
    builtInSources.add(function.header().place().source());
  }

  /** The run breaks an assumption, if the result lists one there. */
  @Override
  public void selectedBuiltIn(Site origin) {
    exhausted |= assuming.contains(origin.place());
  }

  @Override
  public void exhausted() {
    exhausted = true;
  }

  @Override
  public void loaded(Instruction.LoadCode load, LoadedCode code) {
    exhausted |= solution.tables().loadedSources().leavesOut(load, code);
    // An unknown function may be `eval` or `Function`, whose code is then unknown code.
    exhausted |= !solution.tables().loadedSources().has(code) && callsUnknownCode();
  }

  private boolean callsUnknownCode() {
    return solution.tables().facts().activations().stream()
        .anyMatch(activation -> activation.closure() != null && activation.closure().isUnknown());
  }

  @Override
  public void stepped(Instruction instruction, int depth, @Nullable Object value) {
    if (exhausted) {
      return;
    }
    certainties.stepped(instruction);
    if (Certainties.isWrittenCall(instruction)) {
      Result.Call call = calls.get(instruction.site().place());
      if (counts() && call != null && !call.reachable()) {
        throw new Breach(call.place(), "this call", "is made", "is unreachable");
      }
    }
  }

  @Override
  public void computed(Instruction instruction, Object value) {
    Site site = instruction.site();
    if (counts() && !solution.covers(site, value)) {
      throw new Breach(site.place(), "the value here", show(value), solution.describe(site));
    }
  }

  @Override
  public void assigned(Instruction instruction, Variable variable, Object value) {
    Result.Variable reported = variables.get(variable.place());
    if (counts()
        && !(solution.covers(variable, value)
            && (reported == null
                || !reported.name().equals(variable.name())
                || admits(reported.value(), value)))) {
      throw new Breach(
          instruction.site().place(),
          "the variable " + variable.name(),
          show(value),
          solution.describe(variable));
    }
  }

  @Override
  public void entered(Site origin, CoreFunction function) {
    if (!counts()) {
      return;
    }
    Result.Call call = calls.get(origin.place());
    Result.Function callee = reported(function);
    if (!solution.mayEnter(origin, function) || (callee != null && !callee.reachable())) {
      throw new Breach(origin.place(), "the callees here", name(function), callees(call));
    }
    if (callee != null && call != null && !call.callees().contains(callee)) {
      throw new Breach(origin.place(), "the callees reported here", name(function), callees(call));
    }
    if (callee != null) {
      certainties.entered(callee.place());
    }
  }

  @Override
  public void enteredByJob(Site registration, CoreFunction function) {
    entered(registration, function);
  }

  @Override
  public void failed(Instruction instruction, Fault fault) {
    certainties.failed();
    if (counts() && !solution.mayFail(instruction.site(), fault)) {
      String kind = Choices.name(fault).replace('_', '-');
      throw new Breach(
          instruction.site().place(), "this operation", "fails: " + kind, "does not fail so");
    }
  }

  /** Checks how the run ended. */
  public void completed(Completion completion) {
    Source entry = result.files().get(0);
    Place whole = new Place(entry, 0, entry.text().length());
    if (completion instanceof Completion.Returned returned && counts()) {
      certainties.ended(true);
      if (!admits(result.value(), returned.value())) {
        throw new Breach(
            whole, "the program's value", show(returned.value()), result.value().text());
      }
    } else if (completion instanceof Completion.Threw threw && counts()) {
      certainties.ended(false);
      if (!admits(result.thrown(), threw.value())) {
        throw new Breach(
            threw.place(), "the uncaught exception", show(threw.value()), result.thrown().text());
      }
    }
  }

  private boolean counts() {
    facts += exhausted ? 0 : 1;
    return !exhausted;
  }

  /**
   * Whether a value as the public result shows it, which hides addresses, covers a concrete one.
   */
  private boolean admits(AbstractValue claimed, Object value) {
    if (value instanceof Nullish) {
      return value == Nullish.NULL ? claimed.mayBeNull() : claimed.mayBeUndefined();
    } else if (value instanceof JsFunction function) {
      Result.Function reported = function.isBuiltIn() ? null : reported(function.function());
      return reported == null
          ? claimed.types().contains("function")
          : claimed.functions().contains(reported);
    } else if (value instanceof JsObject || value instanceof JsSymbol) {
      return claimed.types().contains(value instanceof JsObject ? "object" : "symbol");
    }
    return claimed.mayBe(value);
  }

  private Result.@Nullable Function reported(CoreFunction function) {
    return function.isWritten() ? functions.get(function.header().place()) : null;
  }

  private static String callees(Result.@Nullable Call call) {
    if (call == null) {
      return "does not call it";
    }
    StringJoiner names = new StringJoiner(" | ").setEmptyValue("no function of the program");
    call.callees().forEach(callee -> names.add(name(callee.name(), callee.place())));
    return names.toString();
  }

  private static String name(CoreFunction function) {
    return name(function.header().name(), function.header().place());
  }

  private static String name(String name, Place place) {
    return ("function " + name).strip() + " at " + place.line() + ":" + place.column();
  }

  private static String show(Object value) {
    return value instanceof String text
        ? Texts.quote(text)
        : Inspector.inspect(value).lines().findFirst().orElse("");
  }
}
