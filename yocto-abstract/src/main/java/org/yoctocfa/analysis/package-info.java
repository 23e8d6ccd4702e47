/**
 * The analyzer: {@link Configuration} chooses its parts, {@link Analyzer} runs it, and {@link
 * Result} holds what it found. Plug-ins implement the kinds of {@link Part}.
 */
@NullMarked
package org.yoctocfa.analysis;

import org.jspecify.annotations.NullMarked;
