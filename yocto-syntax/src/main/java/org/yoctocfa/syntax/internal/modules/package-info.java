@NullMarked
package org.yoctocfa.syntax.internal.modules;

import org.jspecify.annotations.NullMarked;
