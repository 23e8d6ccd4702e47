/** Shows the parser's tree in the shape of ESTree, one node at a time, when it is asked for. */
@NullMarked
package org.yoctocfa.syntax.internal.estree;

import org.jspecify.annotations.NullMarked;
