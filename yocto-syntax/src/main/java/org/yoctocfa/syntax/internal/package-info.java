/**
 * Helpers that all passes over a program share: a deep stack, the text of numbers, the classes of
 * characters and Unicode's tables.
 */
@NullMarked
package org.yoctocfa.syntax.internal;

import org.jspecify.annotations.NullMarked;
