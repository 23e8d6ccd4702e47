/**
 * The values of expressions, the heap and effects: what only an analysis with a recording knows.
 */
@NullMarked
package org.yoctocfa.analysis.internal.client.details;

import org.jspecify.annotations.NullMarked;
