/** Exact loading: follows a program step by step for as long as it is nearly deterministic. */
@NullMarked
package org.yoctocfa.analysis.internal.precision.exact;

import org.jspecify.annotations.NullMarked;
