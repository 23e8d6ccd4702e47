/** Reads the question of {@code yocto why}, and prints the chains that answer it. */
@NullMarked
package org.yoctocfa.cli.internal.why;

import org.jspecify.annotations.NullMarked;
