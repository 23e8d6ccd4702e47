/** Why a value gets where it does: recorded only on request, and searched backwards. */
@NullMarked
package org.yoctocfa.analysis.internal.client.why;

import org.jspecify.annotations.NullMarked;
