@NullMarked
package org.yoctocfa.cli;

import org.jspecify.annotations.NullMarked;
