package org.yoctocfa.analysis.internal;

/** Is asked every few hundred steps whether an analysis should go on. */
@FunctionalInterface
public interface Monitor {
  boolean proceed(long steps, int activations);
}
