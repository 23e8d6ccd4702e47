/** What holds the analysis against runs: generated programs, shrinking, laws and test262. */
@NullMarked
package org.yoctocfa.analysis.internal.testing;

import org.jspecify.annotations.NullMarked;
