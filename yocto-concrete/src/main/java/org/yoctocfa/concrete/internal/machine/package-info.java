@NullMarked
package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.NullMarked;
