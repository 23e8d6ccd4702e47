package org.yoctocfa.analysis.internal.assembly;

import org.yoctocfa.analysis.HostModule;

/** A host module that is given as data. */
public record ModuleModel(String name, String source) implements HostModule {}
