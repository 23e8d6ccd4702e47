/** Abstract values, the addresses that they point to, and the operators on them. */
@NullMarked
package org.yoctocfa.analysis.internal.domain;

import org.jspecify.annotations.NullMarked;
