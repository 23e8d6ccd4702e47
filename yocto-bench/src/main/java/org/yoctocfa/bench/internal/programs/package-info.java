@NullMarked
package org.yoctocfa.bench.internal.programs;

import org.jspecify.annotations.NullMarked;
