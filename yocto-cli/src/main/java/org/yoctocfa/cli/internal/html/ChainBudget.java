package org.yoctocfa.cli.internal.html;

import java.util.List;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.client.why.SearchedExplanation;
import org.yoctocfa.syntax.Place;

/** Shares out why-chains, and the search for them, so that a page is small and soon written. */
final class ChainBudget {
  /** The total of a place that was not asked about. */
  static final int UNKNOWN = -1;

  /** Some of the chains of a place, and how many it has. */
  record Share(int total, List<Explanation> chains) {}

  private final Result result;
  private final long chainsPerPlace;
  private long placesLeft;
  private long effortLeft;

  ChainBudget(Result result, long places, long chains, long effort) {
    this.result = result;
    this.chainsPerPlace = Math.max(1, chains / (1 + places));
    this.placesLeft = places;
    this.effortLeft = effort;
  }

  /** What one place does not spend goes to those after it. */
  Share take(Place place) {
    if (effortLeft <= 0) {
      return new Share(UNKNOWN, List.of());
    }
    long floor = effortLeft - effortLeft / Math.max(1, placesLeft--);
    List<Explanation> all = result.why(place);
    int taken = 0;
    while (taken < Math.min(all.size(), chainsPerPlace) && effortLeft >= floor) {
      effortLeft -= all.get(taken++) instanceof SearchedExplanation chain ? chain.effort() : 1;
    }
    effortLeft -= all.size();
    return new Share(all.size(), all.subList(0, taken));
  }
}
