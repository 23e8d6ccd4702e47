/**
 * Matches regular expressions. The JDK's matcher will not do: it overflows the stack on long texts,
 * keeps captures from earlier rounds of a loop, and cannot match backwards.
 */
@NullMarked
package org.yoctocfa.concrete.internal.regexp;

import org.jspecify.annotations.NullMarked;
