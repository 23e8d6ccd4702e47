package org.yoctocfa.analysis.internal.ladder;

import java.util.AbstractSet;
import java.util.Iterator;
import org.pcollections.OrderedPMap;
import org.pcollections.PMap;
import org.yoctocfa.concrete.internal.ladder.LadderClosure.Indirect;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;

/**
 * The value of Steps 3 and 4: a persistent set of closures, in the order of their insertion. With
 * parameters for addresses, a function always closes over the same environment and so is the key.
 */
public final class ClosureSet extends AbstractSet<Indirect<Binder>> {
  private final PMap<Expr, Indirect<Binder>> closures;

  private ClosureSet(PMap<Expr, Indirect<Binder>> closures) {
    this.closures = closures;
  }

  static ClosureSet none() {
    return new ClosureSet(OrderedPMap.empty());
  }

  static ClosureSet of(Indirect<Binder> closure) {
    return new ClosureSet(OrderedPMap.singleton(closure.function(), closure));
  }

  ClosureSet join(ClosureSet other, StepCounter run) {
    if (isEmpty() || other.closures == closures) {
      return other;
    }
    run.work(other.size());
    PMap<Expr, Indirect<Binder>> joined = closures;
    for (Indirect<Binder> closure : other) {
      if (!joined.containsKey(closure.function())) {
        joined = joined.plus(closure.function(), closure);
      }
    }
    return new ClosureSet(joined);
  }

  @Override
  public Iterator<Indirect<Binder>> iterator() {
    return closures.values().iterator();
  }

  @Override
  public int size() {
    return closures.size();
  }
}
