/** Turns text into a tree, and reports the standard's early errors. */
@NullMarked
package org.yoctocfa.syntax.internal.parser;

import org.jspecify.annotations.NullMarked;
