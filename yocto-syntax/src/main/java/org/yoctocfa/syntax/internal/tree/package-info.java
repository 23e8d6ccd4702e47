/** The syntax tree of JavaScript, and ways to walk and rebuild it. */
@NullMarked
package org.yoctocfa.syntax.internal.tree;

import org.jspecify.annotations.NullMarked;
