@NullMarked
package org.yoctocfa.analysis.internal;

import org.jspecify.annotations.NullMarked;
