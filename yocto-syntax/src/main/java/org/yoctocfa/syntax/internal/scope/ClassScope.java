package org.yoctocfa.syntax.internal.scope;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.tree.Node.Member;

/**
 * The hidden variables and functions of a class.
 *
 * @param name the class's own name, inside it
 * @param constructor the written one, or the implicit
 * @param fields initializes an instance's fields, if there are any
 * @param statics initializes the static fields, if there are any
 * @param keys holds the computed key of a field
 */
public record ClassScope(
    Scope scope,
    @Nullable Binding name,
    Binding prototype,
    Binding classObject,
    FunctionScope constructor,
    @Nullable FunctionScope fields,
    @Nullable FunctionScope statics,
    Map<Member, Binding> keys) {}
