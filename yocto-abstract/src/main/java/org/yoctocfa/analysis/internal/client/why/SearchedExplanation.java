package org.yoctocfa.analysis.internal.client.why;

import org.yoctocfa.analysis.Explanation;

/** An explanation that knows what it cost, for a reader of many who must stop somewhere. */
public interface SearchedExplanation extends Explanation {
  /** How many links the search for its steps tried. Unlike time, it is the same in every run. */
  int effort();
}
