@NullMarked
package org.yoctocfa.bench.internal.peers;

import org.jspecify.annotations.NullMarked;
