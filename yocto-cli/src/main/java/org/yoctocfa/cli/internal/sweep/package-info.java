/** Analyzes many programs under many configurations for {@code compare}, and keeps the rows. */
@NullMarked
package org.yoctocfa.cli.internal.sweep;

import org.jspecify.annotations.NullMarked;
