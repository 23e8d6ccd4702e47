/** The tasks that run whole processes, beside Jelly and Rhino. */
@NullMarked
package org.yoctocfa.bench.internal.peers;

import org.jspecify.annotations.NullMarked;
