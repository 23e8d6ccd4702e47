/** The engines whose stores are persistent maps: one for each program point, or for each state. */
@NullMarked
package org.yoctocfa.analysis.internal.solver.persistent;

import org.jspecify.annotations.NullMarked;
