/** The small language that both machines run: functions of instructions over registers. */
@NullMarked
package org.yoctocfa.syntax.internal.core;

import org.jspecify.annotations.NullMarked;
