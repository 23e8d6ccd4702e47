/**
 * What all parts of one analysis are told: its setup, its heuristics and its monitor. The analysis
 * itself is in {@code domain}, {@code semantics} and {@code solver}.
 */
@NullMarked
package org.yoctocfa.analysis.internal;

import org.jspecify.annotations.NullMarked;
