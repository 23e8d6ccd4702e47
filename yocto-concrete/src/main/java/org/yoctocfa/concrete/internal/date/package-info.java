/** The standard's time values: milliseconds since 1970 in UTC, or NaN. */
@NullMarked
package org.yoctocfa.concrete.internal.date;

import org.jspecify.annotations.NullMarked;
