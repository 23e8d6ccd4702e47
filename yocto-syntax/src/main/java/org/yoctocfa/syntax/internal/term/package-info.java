/** The terms of the papers' calculi, with the one substitution and printer that all of them use. */
@NullMarked
package org.yoctocfa.syntax.internal.term;

import org.jspecify.annotations.NullMarked;
