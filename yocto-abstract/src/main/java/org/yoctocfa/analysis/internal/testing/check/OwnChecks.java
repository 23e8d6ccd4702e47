package org.yoctocfa.analysis.internal.testing.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.yoctocfa.analysis.PluginException;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.kit.Check;
import org.yoctocfa.concrete.RunListener;
import org.yoctocfa.concrete.RunValue;
import org.yoctocfa.syntax.Place;

/** Lets a user's checks hear one run, for as long as the analysis claims to cover it. */
final class OwnChecks implements RunListener {
  private record Named(String name, RunListener listener) {}

  private final Audit audit;
  private final List<Named> listeners = new ArrayList<>();
  private final Set<String> exercised = new HashSet<>();
  private long facts;

  OwnChecks(Audit audit) {
    this.audit = audit;
  }

  void start(Map<String, Check> checks, Result result) {
    checks.forEach(
        (name, check) ->
            blaming(name, () -> listeners.add(new Named(name, check.watch(result, judge(name))))));
  }

  private Check.Judge judge(String name) {
    return (holds, place, concrete, claimed) -> {
      facts++;
      exercised.add(name);
      if (!holds) {
        throw new Breach(
            place, "the check " + name, String.valueOf(concrete), String.valueOf(claimed));
      }
    };
  }

  /** The names of the checks that have judged a fact. */
  Set<String> exercised() {
    return exercised;
  }

  long facts() {
    return facts;
  }

  /** A check that crashes is at fault itself, and says nothing of the analysis. */
  private static void blaming(String name, Runnable action) {
    try {
      action.run();
    } catch (Breach breach) {
      throw breach;
    } catch (RuntimeException | AssertionError crash) {
      throw new PluginException("the check " + name + " failed: " + crash, crash);
    }
  }

  private void tell(Consumer<RunListener> event) {
    for (Named named : audit.isExhausted() ? List.<Named>of() : listeners) {
      blaming(named.name, () -> event.accept(named.listener));
    }
  }

  @Override
  public void entered(Call call) {
    tell(listener -> listener.entered(call));
  }

  @Override
  public void returned(Call call, RunValue result) {
    tell(listener -> listener.returned(call, result));
  }

  @Override
  public void threw(Call call, RunValue exception) {
    tell(listener -> listener.threw(call, exception));
  }

  @Override
  public void evaluated(Place expression, RunValue value) {
    tell(listener -> listener.evaluated(expression, value));
  }

  @Override
  public void read(Access access) {
    tell(listener -> listener.read(access));
  }

  @Override
  public void wrote(Access access) {
    tell(listener -> listener.wrote(access));
  }
}
