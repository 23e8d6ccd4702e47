/** Runs a program in the user's own Node, and holds that run against an analysis. */
@NullMarked
package org.yoctocfa.cli.internal.node;

import org.jspecify.annotations.NullMarked;
