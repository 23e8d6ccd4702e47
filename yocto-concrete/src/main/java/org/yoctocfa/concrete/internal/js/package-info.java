/** Puts the machine, the library and its natives together. */
@NullMarked
package org.yoctocfa.concrete.internal.js;

import org.jspecify.annotations.NullMarked;
