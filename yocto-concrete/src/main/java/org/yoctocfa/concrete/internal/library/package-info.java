/** Loads the built-ins from their JavaScript files, for both machines. */
@NullMarked
package org.yoctocfa.concrete.internal.library;

import org.jspecify.annotations.NullMarked;
