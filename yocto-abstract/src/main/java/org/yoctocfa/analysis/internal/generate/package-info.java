/** Random programs and configurations, and the shrinking of programs. */
@NullMarked
package org.yoctocfa.analysis.internal.generate;

import org.jspecify.annotations.NullMarked;
