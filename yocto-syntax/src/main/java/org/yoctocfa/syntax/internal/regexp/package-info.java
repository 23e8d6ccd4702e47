/** The syntax of regular expressions, for the parser's early errors and for the matcher. */
@NullMarked
package org.yoctocfa.syntax.internal.regexp;

import org.jspecify.annotations.NullMarked;
