@NullMarked
package org.yoctocfa.cli.internal.sweep;

import org.jspecify.annotations.NullMarked;
