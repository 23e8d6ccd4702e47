/** What the commands print of concrete runs: traces, graphs, and semantics side by side. */
@NullMarked
package org.yoctocfa.cli.internal.semantics;

import org.jspecify.annotations.NullMarked;
