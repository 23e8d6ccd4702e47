/** Writes the result of one analysis as text, JSON, DOT or SARIF. */
@NullMarked
package org.yoctocfa.cli.internal.report;

import org.jspecify.annotations.NullMarked;
