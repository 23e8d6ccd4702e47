/** Turns a solution into the public result, which speaks of places in the user's text. */
@NullMarked
package org.yoctocfa.analysis.internal.client.result;

import org.jspecify.annotations.NullMarked;
