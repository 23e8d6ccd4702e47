/** One class for each command, with the options that several commands share. */
@NullMarked
package org.yoctocfa.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
