/** The laws that a lattice and its operators must obey, tried on seeded samples. */
@NullMarked
package org.yoctocfa.analysis.internal.testing.laws;

import org.jspecify.annotations.NullMarked;
