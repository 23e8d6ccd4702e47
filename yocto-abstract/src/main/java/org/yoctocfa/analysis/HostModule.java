package org.yoctocfa.analysis;

import org.yoctocfa.analysis.internal.assembly.ModuleModel;

/**
 * A model of a module, or of any value that the host provides. It becomes part of the built-ins, as
 * a {@link HostFunction} does.
 *
 * <p>Its name is what {@code require} and {@code import} ask for, such as {@code left-pad} or
 * {@code node:dns}, and it takes the place of any module of that name. A dotted name that starts
 * with a global, with {@code globalThis} or with one of Node's modules stands for that one member
 * instead: {@code fs.promises}, {@code globalThis.chrome}.
 *
 * <p>What cannot be known comes from {@code host.anyString()}, {@code host.anyNumber()} and {@code
 * host.maybe()}. {@code host.later(task)} calls a function in a later turn of the event loop, and
 * {@code host.unknown(...values)} hands values to unknown code and gives any value.
 */
public interface HostModule extends Part {
  /**
   * The body of a function that ends by returning the exports: {@code return { now: () =>
   * host.anyNumber() };}. It runs once, when first needed, and may {@code require} Node's modules.
   */
  String source();

  /** The model with this name and source. */
  static HostModule of(String name, String source) {
    return new ModuleModel(name, source);
  }
}
