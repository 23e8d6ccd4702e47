@NullMarked
package org.yoctocfa.concrete;

import org.jspecify.annotations.NullMarked;
