@NullMarked
package org.yoctocfa.cli.internal.text;

import org.jspecify.annotations.NullMarked;
