/** The standard context policies. */
@NullMarked
package org.yoctocfa.analysis.internal.precision.policy;

import org.jspecify.annotations.NullMarked;
