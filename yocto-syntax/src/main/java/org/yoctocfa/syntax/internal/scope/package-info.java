/**
 * Finds what each name means and where each variable must live. One walk, in the order of
 * evaluation, notes when variables are surely assigned and when closures can first run; {@code
 * Placement} then decides which uses need a check.
 */
@NullMarked
package org.yoctocfa.syntax.internal.scope;

import org.jspecify.annotations.NullMarked;
