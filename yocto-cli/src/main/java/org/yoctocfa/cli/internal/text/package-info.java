/** Writes JSON, quotes text for each format, and puts counts and times into words. */
@NullMarked
package org.yoctocfa.cli.internal.text;

import org.jspecify.annotations.NullMarked;
