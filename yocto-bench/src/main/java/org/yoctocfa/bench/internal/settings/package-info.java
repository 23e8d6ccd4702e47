/** Reads the {@code bench.*} properties, and refuses wrong ones. */
@NullMarked
package org.yoctocfa.bench.internal.settings;

import org.jspecify.annotations.NullMarked;
