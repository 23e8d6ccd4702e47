@NullMarked
package org.yoctocfa.syntax.internal;

import org.jspecify.annotations.NullMarked;
