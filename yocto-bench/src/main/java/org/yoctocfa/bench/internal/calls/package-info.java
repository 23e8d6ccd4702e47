/** Holds the call graph that a tool reports against the calls that Node makes. */
@NullMarked
package org.yoctocfa.bench.internal.calls;

import org.jspecify.annotations.NullMarked;
