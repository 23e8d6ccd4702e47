/** The entry point of the {@code yocto} command. */
@NullMarked
package org.yoctocfa.cli;

import org.jspecify.annotations.NullMarked;
