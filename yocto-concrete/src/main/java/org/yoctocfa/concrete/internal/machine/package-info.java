/**
 * The machine that runs the core: its objects, its frames, and an operation for each instruction.
 */
@NullMarked
package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.NullMarked;
