/** Runs the standard's conformance suite, test262, from a checkout. */
@NullMarked
package org.yoctocfa.analysis.internal.testing.test262;

import org.jspecify.annotations.NullMarked;
