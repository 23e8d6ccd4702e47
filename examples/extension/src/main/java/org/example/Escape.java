package org.example;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.yoctocfa.analysis.AbstractObject;
import org.yoctocfa.analysis.Result;

/**
 * Finds the objects that may outlive the call which made them. The others could live on a stack.
 */
public final class Escape {
  private Escape() {}

  /** Of what a function makes, itself or through built-ins, that which may escape it. */
  public static Set<AbstractObject> escaping(Result result, Result.Function function) {
    List<AbstractObject> outside = new ArrayList<>(result.roots());
    outside.addAll(function.received().objects());
    outside.addAll(function.returned().objects());
    outside.addAll(function.thrown().objects());
    Set<AbstractObject> made = new LinkedHashSet<>(function.ownEffects().allocations());
    made.retainAll(AbstractObject.reachableFrom(outside));
    return made;
  }

  /** The rest of what it makes. */
  public static Set<AbstractObject> local(Result result, Result.Function function) {
    Set<AbstractObject> made = new LinkedHashSet<>(function.ownEffects().allocations());
    made.removeAll(escaping(result, function));
    return made;
  }
}
