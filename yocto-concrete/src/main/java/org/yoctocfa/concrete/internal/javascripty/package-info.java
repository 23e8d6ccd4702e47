/** JavaScripty's two interpreters. */
@NullMarked
package org.yoctocfa.concrete.internal.javascripty;

import org.jspecify.annotations.NullMarked;
