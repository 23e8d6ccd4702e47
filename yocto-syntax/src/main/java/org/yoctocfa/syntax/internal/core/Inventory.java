package org.yoctocfa.syntax.internal.core;

import java.util.List;
import java.util.Set;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

/**
 * What one source adds to a report. The lists are in the order of the text.
 *
 * @param functions every function that the user wrote, scripts aside
 * @param calls every call and {@code new}
 * @param variables every declared variable
 * @param literals the numbers and strings that the text spells out
 */
public record Inventory(
    Source source,
    List<CoreFunction> functions,
    List<Place> calls,
    List<Variable> variables,
    Set<Object> literals) {}
