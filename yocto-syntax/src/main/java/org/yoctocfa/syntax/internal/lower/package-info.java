/**
 * Turns the tree into the core. {@code Lowering} is the way in. A {@code Body} ties together the
 * parts that write one function, each of which knows one family of syntax.
 */
@NullMarked
package org.yoctocfa.syntax.internal.lower;

import org.jspecify.annotations.NullMarked;
