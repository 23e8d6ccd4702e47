/** What every command needs of its process: options, input, output, limits and exit status. */
@NullMarked
package org.yoctocfa.cli.internal.shell;

import org.jspecify.annotations.NullMarked;
