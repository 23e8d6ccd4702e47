/** The figures that a task has measured, and the files that they are saved in. */
@NullMarked
package org.yoctocfa.bench.internal.report;

import org.jspecify.annotations.NullMarked;
