/** Holds an analysis against a run of the concrete machine. */
@NullMarked
package org.yoctocfa.analysis.internal.testing.check;

import org.jspecify.annotations.NullMarked;
