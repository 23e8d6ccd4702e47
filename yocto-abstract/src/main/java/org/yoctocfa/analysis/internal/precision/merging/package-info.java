/** What bounds the cost of the global store: summary objects, collapse and shared built-ins. */
@NullMarked
package org.yoctocfa.analysis.internal.precision.merging;

import org.jspecify.annotations.NullMarked;
