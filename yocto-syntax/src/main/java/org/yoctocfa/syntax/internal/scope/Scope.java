package org.yoctocfa.syntax.internal.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.tree.Expression;

/** The variables that one block, loop head, parameter list, body or class declares. */
public final class Scope {
  /** A function that is made when the scope is entered, and the variable that gets it. */
  public record Hoisted(Expression.Function function, Binding binding, boolean replacesParameter) {}

  /** A {@code var} that gets the value of a parameter, or a block's function, of the same name. */
  public record Copy(Binding from, Binding to) {}

  final @Nullable Scope parent;
  final FunctionScope function;
  final Map<String, Binding> names = new HashMap<>(4);
  final List<Binding> bindings = new ArrayList<>(0);
  final List<Hoisted> hoisted = new ArrayList<>(0);
  final List<Copy> copies = new ArrayList<>(0);
  final Map<String, PrivateElement> privateNames = new HashMap<>(0);

  /** Where a name is looked for that this scope does not declare. */
  @Nullable ObjectScope object;

  /** Whether a closure in a loop's initializer may hold on to these variables. */
  boolean capturedByInitializer;

  Scope(@Nullable Scope parent, FunctionScope function) {
    this.parent = parent;
    this.function = function;
  }

  public List<Binding> bindings() {
    return bindings;
  }

  public List<Hoisted> hoisted() {
    return hoisted;
  }

  public List<Copy> copies() {
    return copies;
  }

  public @Nullable ObjectScope object() {
    return object;
  }

  public boolean isCapturedByInitializer() {
    return capturedByInitializer;
  }

  /** Adds a variable that no name resolves to. */
  Binding hide(String name, Place place, Binding.Kind kind) {
    Binding binding = new Binding(name, place, kind, function);
    bindings.add(binding);
    return binding;
  }
}
