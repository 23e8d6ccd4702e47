/** The three scoping models of the text "Declarative Environments", on the Atum interpreter. */
@NullMarked
package org.yoctocfa.concrete.scopes;

import org.jspecify.annotations.NullMarked;
