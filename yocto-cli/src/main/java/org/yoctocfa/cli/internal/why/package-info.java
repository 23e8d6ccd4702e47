@NullMarked
package org.yoctocfa.cli.internal.why;

import org.jspecify.annotations.NullMarked;
