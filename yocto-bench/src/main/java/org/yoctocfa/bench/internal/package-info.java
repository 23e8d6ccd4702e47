@NullMarked
package org.yoctocfa.bench.internal;

import org.jspecify.annotations.NullMarked;
