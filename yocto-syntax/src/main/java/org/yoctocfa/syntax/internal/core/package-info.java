@NullMarked
package org.yoctocfa.syntax.internal.core;

import org.jspecify.annotations.NullMarked;
