/** The three ways in which a closure can hold its free variables. */
@NullMarked
package org.yoctocfa.analysis.internal.precision.closures;

import org.jspecify.annotations.NullMarked;
