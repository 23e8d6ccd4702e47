/** The interpreter of the three scoping models. */
@NullMarked
package org.yoctocfa.concrete.internal.scopes;

import org.jspecify.annotations.NullMarked;
