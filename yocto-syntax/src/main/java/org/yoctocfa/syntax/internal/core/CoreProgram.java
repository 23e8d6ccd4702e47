package org.yoctocfa.syntax.internal.core;

import java.util.List;
import java.util.Set;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

/**
 * A whole program in the core, the modules that it may require included.
 *
 * @param main the entry's script: takes no arguments, and returns the completion value
 * @param files the entry first
 * @param functions every function that the user wrote, scripts aside, by file and start
 * @param calls every call and {@code new} of the text, by file and start
 * @param variables every declared variable, by file and start
 * @param literals the numbers and strings that the text spells out
 */
public record CoreProgram(
    CoreFunction main,
    List<Source> files,
    List<CoreFunction> functions,
    List<Place> calls,
    List<Variable> variables,
    Set<Object> literals) {}
