/** How labels travel: a wrapper around the transfer function, used only if there are labels. */
@NullMarked
package org.yoctocfa.analysis.internal.semantics.labels;

import org.jspecify.annotations.NullMarked;
