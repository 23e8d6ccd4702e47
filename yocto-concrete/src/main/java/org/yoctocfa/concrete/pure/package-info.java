/**
 * The language of Schaffranek's "Modelling a Purely Functional Subset of ECMAScript 2015": its
 * three strategies, its graphs and its notion of purity.
 */
@NullMarked
package org.yoctocfa.concrete.pure;

import org.jspecify.annotations.NullMarked;
