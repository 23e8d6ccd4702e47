/** The SARIF log, within the limits of GitHub's code scanning. */
@NullMarked
package org.yoctocfa.cli.internal.sarif;

import org.jspecify.annotations.NullMarked;
