package org.yoctocfa.analysis;

import org.yoctocfa.analysis.internal.assembly.HostModel;

/**
 * A model of a global function that the host provides. Its name is the global's. The model is
 * JavaScript and becomes a built-in: it is analyzed apart for each call, and the functions that it
 * calls are listed as callees of that call.
 */
public interface HostFunction extends Part {
  /** One function expression, such as {@code function (callback) { callback(Math.random()); }}. */
  String source();

  /** The model with this name and source. */
  static HostFunction of(String name, String source) {
    return new HostModel(name, source);
  }
}
