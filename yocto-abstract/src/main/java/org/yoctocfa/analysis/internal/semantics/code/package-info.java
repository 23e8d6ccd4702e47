/** What can be known of one function's code before any value is: liveness, SSA, and patterns. */
@NullMarked
package org.yoctocfa.analysis.internal.semantics.code;

import org.jspecify.annotations.NullMarked;
