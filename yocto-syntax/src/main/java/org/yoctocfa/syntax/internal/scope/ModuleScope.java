package org.yoctocfa.syntax.internal.scope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.tree.Expression;

/**
 * The top level of an ES module. Its variables are static where anything but its own straight code
 * needs them, so its functions can be made before it runs, and an import is the exporter's
 * variable.
 */
public final class ModuleScope {
  private final Scopes scopes;
  private final FunctionScope function;

  private ModuleScope(Scopes scopes, FunctionScope function) {
    this.scopes = scopes;
    this.function = function;
  }

  /**
   * Resolves the function that wraps a module's code.
   *
   * @param cyclic whether its importers may run before it does
   */
  public static ModuleScope of(
      Expression.Function wrapper,
      Collection<String> imports,
      Collection<String> exports,
      boolean cyclic,
      boolean heapLocals,
      boolean wholeScope) {
    Resolver resolver = new Resolver(new Scopes.Mode(false, heapLocals, wholeScope), wrapper);
    FunctionScope function = new FunctionScope(null, wrapper.place(), false, true);
    function.isModule = true;
    for (String name : imports) {
      Binding binding = function.parameters.hide(name, wrapper.place(), Binding.Kind.CONST);

      function.parameters.names.put(name, binding);
    }
    resolver.functions.module(wrapper, function, exports, cyclic);
    ModuleScope module = new ModuleScope(resolver.finish(), function);
    function.parameters.bindings.removeAll(new HashSet<>(function.parameters.names.values()));
    for (Binding binding : module.bindings()) {
      binding.isStatic |= binding.hasCell() || binding.isHoistedFunction();
      binding.declared &= !binding.name().equals("default");
    }
    for (String name : imports) {
      module.binding(name).isStatic = true;
    }
    for (FunctionScope inner : resolver.allFunctions) {
      inner.free.removeIf(Binding::isStatic);
    }
    return module;
  }

  public Scopes scopes() {
    return scopes;
  }

  public FunctionScope function() {
    return function;
  }

  /** Its own variables, the hidden ones too. */
  public List<Binding> bindings() {
    List<Binding> bindings = new ArrayList<>(function.parameters.bindings);
    bindings.addAll(function.body.bindings);
    return bindings;
  }

  /** A top-level variable, or an import. */
  public Binding binding(String name) {
    Binding own = function.body.names.get(name);
    return own != null ? own : Objects.requireNonNull(function.parameters.names.get(name));
  }

  /** Makes an import stand for a static variable, which may be without a value if checked. */
  public void link(String imported, Variable variable, boolean checked) {
    binding(imported).alias(variable, checked);
  }
}
