@NullMarked
package org.yoctocfa.syntax;

import org.jspecify.annotations.NullMarked;
