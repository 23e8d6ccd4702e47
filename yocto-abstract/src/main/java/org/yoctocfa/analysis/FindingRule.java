package org.yoctocfa.analysis;

import java.util.List;

/** Draws findings from the facts of an analysis. Its name is the rule of each of its findings. */
public interface FindingRule extends Part {
  /**
   * The findings of this rule. The result has none yet. A rule may take the facts at their word: if
   * the analysis was cut short or met something unmodelled, the analyzer turns what the rule calls
   * definite into possible.
   */
  List<Finding> check(Result result);
}
