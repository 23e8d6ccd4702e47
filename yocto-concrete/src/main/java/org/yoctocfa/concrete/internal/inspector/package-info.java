/** Shows the values of a run as Node does. */
@NullMarked
package org.yoctocfa.concrete.internal.inspector;

import org.jspecify.annotations.NullMarked;
