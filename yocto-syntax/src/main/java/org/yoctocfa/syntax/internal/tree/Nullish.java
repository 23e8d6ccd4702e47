package org.yoctocfa.syntax.internal.tree;

/**
 * JavaScript's two values that have no properties, as the tree, the core and machines hold them.
 */
public enum Nullish {
  UNDEFINED,
  NULL;

  @Override
  public String toString() {
    return this == NULL ? "null" : "undefined";
  }
}
