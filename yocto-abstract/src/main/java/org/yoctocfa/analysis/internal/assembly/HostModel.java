package org.yoctocfa.analysis.internal.assembly;

import org.yoctocfa.analysis.HostFunction;

/** A host function that is given as data. */
public record HostModel(String name, String source) implements HostFunction {}
