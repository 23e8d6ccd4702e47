@NullMarked
package org.yoctocfa.bench.internal.report;

import org.jspecify.annotations.NullMarked;
