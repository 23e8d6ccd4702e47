/**
 * The soundness kit: {@link org.yoctocfa.analysis.kit.Soundness} holds an analysis against runs,
 * and {@link org.yoctocfa.analysis.kit.LatticeLaws} checks a lattice alone. Only {@link
 * org.yoctocfa.analysis.kit.Programs} needs jqwik.
 */
@NullMarked
package org.yoctocfa.analysis.kit;

import org.jspecify.annotations.NullMarked;
