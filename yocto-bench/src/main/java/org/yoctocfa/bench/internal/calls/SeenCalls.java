package org.yoctocfa.bench.internal.calls;

import java.util.Map;
import java.util.Set;

/**
 * What one run did. A function is known by the span of its body.
 *
 * @param callees the functions that each call reached
 * @param entered all functions that ran, whatever started them
 */
public record SeenCalls(Map<Span, Set<Span>> callees, Set<Span> entered) {}
