/** The engine with one store, which runs again only the instructions that read what has changed. */
@NullMarked
package org.yoctocfa.analysis.internal.solver.global;

import org.jspecify.annotations.NullMarked;
