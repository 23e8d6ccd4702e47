@NullMarked
package org.yoctocfa.cli.internal.sarif;

import org.jspecify.annotations.NullMarked;
