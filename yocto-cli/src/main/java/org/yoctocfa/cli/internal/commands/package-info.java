@NullMarked
package org.yoctocfa.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
