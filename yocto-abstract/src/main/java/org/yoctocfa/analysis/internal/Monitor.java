package org.yoctocfa.analysis.internal;

/** Is asked every few hundred steps whether an analysis should go on. */
@FunctionalInterface
public interface Monitor {
  boolean proceed(long steps, int activations);

  /** Whether it should stop as soon as some set collapses to top. */
  default boolean stopsAtCollapse() {
    return false;
  }
}
