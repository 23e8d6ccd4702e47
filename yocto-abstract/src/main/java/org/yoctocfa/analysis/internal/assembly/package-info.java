/** How parts are named, found, guarded and put together into an analysis. */
@NullMarked
package org.yoctocfa.analysis.internal.assembly;

import org.jspecify.annotations.NullMarked;
