@NullMarked
package org.yoctocfa.cli.internal.html;

import org.jspecify.annotations.NullMarked;
