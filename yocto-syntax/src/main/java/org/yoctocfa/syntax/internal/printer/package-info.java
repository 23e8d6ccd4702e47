/** Turns a tree back into text. */
@NullMarked
package org.yoctocfa.syntax.internal.printer;

import org.jspecify.annotations.NullMarked;
