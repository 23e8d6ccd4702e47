/** The standard lattices of numbers and strings. */
@NullMarked
package org.yoctocfa.analysis.internal.domain.lattice;

import org.jspecify.annotations.NullMarked;
