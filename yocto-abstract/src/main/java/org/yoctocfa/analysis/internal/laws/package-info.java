/** The laws that a lattice and its operators must obey, tried on seeded samples. */
@NullMarked
package org.yoctocfa.analysis.internal.laws;

import org.jspecify.annotations.NullMarked;
