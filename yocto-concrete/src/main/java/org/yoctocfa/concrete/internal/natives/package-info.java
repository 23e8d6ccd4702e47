/** The Java functions that the library's code calls. */
@NullMarked
package org.yoctocfa.concrete.internal.natives;

import org.jspecify.annotations.NullMarked;
