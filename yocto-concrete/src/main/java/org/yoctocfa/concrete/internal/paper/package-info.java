/** What the papers' interpreters share: limits, failures, traces and operators. */
@NullMarked
package org.yoctocfa.concrete.internal.paper;

import org.jspecify.annotations.NullMarked;
