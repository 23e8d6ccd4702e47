/** The heuristics, each a named part with a switch. With all of them off, the textbook remains. */
@NullMarked
package org.yoctocfa.analysis.internal.precision;

import org.jspecify.annotations.NullMarked;
