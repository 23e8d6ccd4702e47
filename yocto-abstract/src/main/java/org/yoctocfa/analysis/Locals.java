package org.yoctocfa.analysis;

/** Where variables live: the values of {@code --locals}. */
public enum Locals {
  /** Those that no closure captures live in the frame, and assignment overwrites them. */
  STACK,
  /** All live in the store. */
  HEAP
}
