@NullMarked
package org.yoctocfa.syntax.internal.tree;

import org.jspecify.annotations.NullMarked;
