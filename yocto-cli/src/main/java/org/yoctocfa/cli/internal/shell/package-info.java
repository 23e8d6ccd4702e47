@NullMarked
package org.yoctocfa.cli.internal.shell;

import org.jspecify.annotations.NullMarked;
