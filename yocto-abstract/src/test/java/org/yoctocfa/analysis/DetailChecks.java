package org.yoctocfa.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yoctocfa.analysis.kit.Check;
import org.yoctocfa.concrete.RunListener;
import org.yoctocfa.concrete.RunValue;
import org.yoctocfa.syntax.Place;

/** Holds all the details of a result against a run, through the public API alone. */
final class DetailChecks implements RunListener {
  private final Result result;
  private final Check.Judge judge;
  private final Effects ofAll;
  private final Map<Place, Result.Function> functions = new HashMap<>();
  private final Map<Place, Result.Call> calls = new HashMap<>();
  private final Map<Place, Effects> effects = new HashMap<>();
  private final Map<Place, Effects> ownEffects = new HashMap<>();
  private final Map<Place, Set<AbstractObject>> reachable = new HashMap<>();
  private final Map<RunValue, List<AbstractObject>> homes = new HashMap<>();
  private final Set<List<Object>> checked = new HashSet<>();

  DetailChecks(Result result, Check.Judge judge) {
    this.result = result;
    this.judge = judge;
    this.ofAll = result.effects();
    result.functions().forEach(function -> functions.put(function.place(), function));
    result.calls().forEach(call -> calls.put(call.place(), call));
  }

  private void covered(AbstractValue claimed, Place place, RunValue value) {
    judge.require(claimed.covers(value), place, value, claimed);
    if (value.isObject()) {
      List<AbstractObject> objects = claimed.objects();
      judge.require(objects.stream().anyMatch(one -> one.covers(value)), place, value, objects);
    }
  }

  @Override
  public void evaluated(Place expression, RunValue value) {
    AbstractValue claimed = result.valueAt(expression);
    covered(claimed, expression, value);
    if (value.isObject()) {
      homes.put(value, claimed.objects().stream().filter(one -> one.covers(value)).toList());
    }
  }

  @Override
  public void entered(Call call) {
    Result.Function function = functions.get(call.function());
    call.arguments().forEach(argument -> covered(function.received(), call.function(), argument));
    Result.Call site = calls.get(call.site());
    // Only then did the call itself pass the arguments, and no built-in.
    if (site != null && !call.resumes() && site.builtins().isEmpty() && isDirect(site, function)) {
      for (int i = 0; i <= call.arguments().size(); i++) {
        AbstractValue claimed = site.argument(i);
        if (i < call.arguments().size()) {
          covered(claimed, call.site(), call.arguments().get(i));
        } else {
          judge.require(claimed.mayBeUndefined(), call.site(), "no argument " + i, claimed);
        }
      }
    }
  }

  private boolean isDirect(Result.Call site, Result.Function function) {
    return !function.name().isEmpty()
        && site.place().text().startsWith(function.name() + "(")
        && site.callees().equals(List.of(function));
  }

  @Override
  public void returned(Call call, RunValue value) {
    covered(functions.get(call.function()).returned(), call.function(), value);
  }

  @Override
  public void threw(Call call, RunValue exception) {
    covered(functions.get(call.function()).thrown(), call.function(), exception);
  }

  @Override
  public void read(Access access) {
    touched(access, false);
  }

  @Override
  public void wrote(Access access) {
    touched(access, true);
  }

  /** One of the abstract objects that stood for an object must have what it holds. */
  private void held(Access access, RunValue value) {
    List<AbstractValue> claimed =
        homes.getOrDefault(access.object(), List.of()).stream()
            .map(
                one ->
                    access.kind() == Access.Kind.SYMBOL
                        ? one.otherProperties()
                        : one.property(access.name()))
            .toList();
    judge.require(
        claimed.isEmpty() || claimed.stream().anyMatch(one -> one.covers(value)),
        access.place(),
        access,
        claimed);
  }

  private void touched(Access access, boolean write) {
    access.value().ifPresent(value -> held(access, value));
    if (!write
        && access.kind() == Access.Kind.PROPERTY
        && homes.containsKey(access.object())
        && checked.add(List.of(access.object(), access.name()))) {
      listed(ofAll, access, false);
    }
    Call innermost = access.call().orElse(null);
    for (Call call = innermost;
        call != null && !call.made(access.object());
        call = call.caller().orElse(null)) {
      Result.Function function = functions.get(call.function());
      boolean own = call == innermost;
      if (checked.add(
          List.of(function, own, write, access.object(), access.kind(), access.name()))) {
        listed(effects.computeIfAbsent(function.place(), at -> function.effects()), access, write);
        if (own) {
          listed(
              ownEffects.computeIfAbsent(function.place(), at -> function.ownEffects()),
              access,
              write);
        }
        Set<AbstractObject> old =
            reachable.computeIfAbsent(function.place(), at -> reach(function));
        judge.require(
            old.stream().anyMatch(one -> one.covers(access.object())),
            access.place(),
            function + " reaches " + access.kind() + " " + access.name(),
            old);
      }
    }
  }

  private void listed(Effects claimed, Access access, boolean write) {
    Set<Effects.Location> locations = write ? claimed.writes() : claimed.reads();
    if (locations.stream().noneMatch(location -> location.covers(access))) {
      judge.require(false, access.place(), (write ? "writes " : "reads ") + access, locations);
    }
  }

  /** All that is older than a call, and that it can get at, must be reachable in the heap. */
  private Set<AbstractObject> reach(Result.Function function) {
    Set<AbstractObject> seen = new HashSet<>(result.roots());
    seen.addAll(function.received().objects());
    return AbstractObject.reachableFrom(seen);
  }
}
