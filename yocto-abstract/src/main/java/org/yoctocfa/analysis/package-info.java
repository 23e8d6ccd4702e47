@NullMarked
package org.yoctocfa.analysis;

import org.jspecify.annotations.NullMarked;
