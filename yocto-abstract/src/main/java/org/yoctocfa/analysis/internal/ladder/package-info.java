/** The dissertation's steps that approximate. Step 3 is a small change to the concrete Step 2. */
@NullMarked
package org.yoctocfa.analysis.internal.ladder;

import org.jspecify.annotations.NullMarked;
