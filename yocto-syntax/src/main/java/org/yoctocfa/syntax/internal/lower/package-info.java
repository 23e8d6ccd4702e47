@NullMarked
package org.yoctocfa.syntax.internal.lower;

import org.jspecify.annotations.NullMarked;
