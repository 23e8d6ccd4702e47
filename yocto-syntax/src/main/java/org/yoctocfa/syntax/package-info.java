/** Source texts, places in them, and the programs that are parsed from them. */
@NullMarked
package org.yoctocfa.syntax;

import org.jspecify.annotations.NullMarked;
