@NullMarked
package org.yoctocfa.syntax.internal.scope;

import org.jspecify.annotations.NullMarked;
