/** Finds the fixed point of the transfer function, with one of three kinds of store. */
@NullMarked
package org.yoctocfa.analysis.internal.engine;

import org.jspecify.annotations.NullMarked;
