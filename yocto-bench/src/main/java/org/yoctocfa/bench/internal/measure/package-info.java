@NullMarked
package org.yoctocfa.bench.internal.measure;

import org.jspecify.annotations.NullMarked;
