/** The reduction systems and graphs of Schaffranek's purely functional subset. */
@NullMarked
package org.yoctocfa.concrete.internal.pure;

import org.jspecify.annotations.NullMarked;
