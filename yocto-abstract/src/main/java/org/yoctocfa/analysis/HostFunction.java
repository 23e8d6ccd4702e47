package org.yoctocfa.analysis;

import org.yoctocfa.analysis.internal.assembly.HostModel;

/**
 * A model of a function that the host provides. Its name is a global's, or is dotted and starts
 * with a global, {@code globalThis} or one of Node's modules: {@code fs.readFile}. The model is
 * JavaScript and becomes a built-in: it is analyzed apart for each call, and the functions that it
 * calls are listed as callees of that call.
 */
public interface HostFunction extends Part {
  /**
   * One function expression, such as {@code function (callback) { callback(host.anyString()); }}.
   * {@link HostModule} lists what {@code host} offers.
   */
  String source();

  /** The model with this name and source. */
  static HostFunction of(String name, String source) {
    return new HostModel(name, source);
  }
}
