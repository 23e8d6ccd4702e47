/** Narrows a second read of a variable or field by the tests that the first one has passed. */
@NullMarked
package org.yoctocfa.analysis.internal.precision.guards;

import org.jspecify.annotations.NullMarked;
