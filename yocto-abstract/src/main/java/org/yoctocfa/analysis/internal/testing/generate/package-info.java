/** Random programs and configurations, and the shrinking of programs. */
@NullMarked
package org.yoctocfa.analysis.internal.testing.generate;

import org.jspecify.annotations.NullMarked;
