@NullMarked
package org.yoctocfa.concrete.internal.library;

import org.jspecify.annotations.NullMarked;
