/** The entry point of the benchmarks, which hands each task to one of the packages below. */
@NullMarked
package org.yoctocfa.bench.internal;

import org.jspecify.annotations.NullMarked;
