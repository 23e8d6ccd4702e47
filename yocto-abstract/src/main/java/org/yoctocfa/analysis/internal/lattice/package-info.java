/** The standard lattices of numbers and strings. */
@NullMarked
package org.yoctocfa.analysis.internal.lattice;

import org.jspecify.annotations.NullMarked;
