/** The programs that are measured, and the peer that runs them in the same process. */
@NullMarked
package org.yoctocfa.bench.internal.programs;

import org.jspecify.annotations.NullMarked;
