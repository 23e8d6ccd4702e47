/**
 * Gives the product's own data structures and matcher the same work as a library that could replace
 * each.
 */
@NullMarked
package org.yoctocfa.bench.internal.rivals;

import org.jspecify.annotations.NullMarked;
