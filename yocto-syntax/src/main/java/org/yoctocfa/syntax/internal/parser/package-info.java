@NullMarked
package org.yoctocfa.syntax.internal.parser;

import org.jspecify.annotations.NullMarked;
