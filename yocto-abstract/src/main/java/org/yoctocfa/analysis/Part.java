package org.yoctocfa.analysis;

/**
 * Something that an analysis is made of, and that a plug-in may add: a {@link ContextPolicy}, a
 * {@link NumberLattice}, a {@link StringLattice}, a {@link FindingRule}, a {@link Label}, a {@link
 * HostFunction} or a {@link HostModule}. Parts are immutable, since one may serve several analyses
 * at once.
 */
public interface Part {
  /** What selects it on the command line, and what messages call it. */
  String name();

  /** What {@code yocto list} says of it, in one line. */
  default String description() {
    return "";
  }

  /**
   * Its sibling with another number after the colon of its name: for {@code stack:1} and 3, {@code
   * stack:3}. A part that takes no parameter returns itself.
   */
  default Part withParameter(int parameter) {
    return this;
  }
}
