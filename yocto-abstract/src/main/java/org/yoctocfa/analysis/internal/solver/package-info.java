/** Finds the fixed point of the transfer function, with one of three kinds of store. */
@NullMarked
package org.yoctocfa.analysis.internal.solver;

import org.jspecify.annotations.NullMarked;
