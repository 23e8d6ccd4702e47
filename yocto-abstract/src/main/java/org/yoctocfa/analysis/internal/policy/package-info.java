/** The standard context policies. */
@NullMarked
package org.yoctocfa.analysis.internal.policy;

import org.jspecify.annotations.NullMarked;
