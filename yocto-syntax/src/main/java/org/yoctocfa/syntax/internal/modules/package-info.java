/**
 * Finds, reads and links the files of a program, as Node resolves {@code require} and {@code
 * import}.
 */
@NullMarked
package org.yoctocfa.syntax.internal.modules;

import org.jspecify.annotations.NullMarked;
