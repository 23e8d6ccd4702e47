package org.yoctocfa.syntax.internal.scope;

/**
 * An object whose properties hide the variables further out.
 *
 * @param isWith it is that of a {@code with}; else it holds the variables that {@code eval}
 *     declares
 */
public record ObjectScope(Binding object, boolean isWith) {}
