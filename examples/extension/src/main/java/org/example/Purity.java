package org.example;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.yoctocfa.analysis.AbstractObject;
import org.yoctocfa.analysis.Effects;
import org.yoctocfa.analysis.Result;

/** Finds the functions that change nothing older than their call, and leave the host alone. */
public final class Purity {
  private Purity() {}

  public static List<Result.Function> pureFunctions(Result result) {
    return result.functions().stream().filter(function -> isPure(result, function)).toList();
  }

  public static boolean isPure(Result result, Result.Function function) {
    Effects effects = function.effects();
    if (!result.complete() || !function.reachable() || effects.usesHost()) {
      return false;
    }
    // An older object can come to the function only from a root, or through what it receives.
    List<AbstractObject> starts = new ArrayList<>(result.roots());
    starts.addAll(function.received().objects());
    Set<AbstractObject> older = AbstractObject.reachableFrom(starts);
    return effects.writes().stream().noneMatch(write -> older.contains(write.object()));
  }
}
