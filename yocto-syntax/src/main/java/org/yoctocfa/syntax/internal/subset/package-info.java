/** The grammars of the four small languages, as restrictions of JavaScript's tree. */
@NullMarked
package org.yoctocfa.syntax.internal.subset;

import org.jspecify.annotations.NullMarked;
