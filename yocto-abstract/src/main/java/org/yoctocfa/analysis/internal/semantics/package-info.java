/** The abstract meaning of each instruction, written once against {@link State} for all engines. */
@NullMarked
package org.yoctocfa.analysis.internal.semantics;

import org.jspecify.annotations.NullMarked;
