@NullMarked
package org.yoctocfa.cli.internal.report;

import org.jspecify.annotations.NullMarked;
