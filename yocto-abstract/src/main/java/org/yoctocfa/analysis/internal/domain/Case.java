package org.yoctocfa.analysis.internal.domain;

/** What tells apart the cases of one instruction: the key that was read, or the method found. */
public sealed interface Case permits Address, Key {}
