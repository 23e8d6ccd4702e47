/** The pages that show one analysis or a comparison in a browser. */
@NullMarked
package org.yoctocfa.cli.internal.html;

import org.jspecify.annotations.NullMarked;
