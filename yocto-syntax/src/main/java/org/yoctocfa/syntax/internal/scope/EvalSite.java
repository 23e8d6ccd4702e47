package org.yoctocfa.syntax.internal.scope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.parser.EvalContext;

/** Where the text of an {@code eval} is resolved: at a direct call, or in the global scope. */
public final class EvalSite {
  final Scope scope;

  /** Stands for any code that may be evaluated here: a closure that uses all there is in scope. */
  final FunctionScope anyCode;

  final Map<Binding, VariableUse> uses = new LinkedHashMap<>();
  final boolean direct;

  private EvalSite(Scope scope, Place place, boolean direct) {
    this.scope = scope;
    this.anyCode = new FunctionScope(scope, place, true, scope.function.isStrict());
    this.direct = direct;
  }

  /** Walks a direct {@code eval}, as if it were a closure that reads and writes each variable. */
  static EvalSite direct(Resolver resolver, Place place) {
    EvalSite site = new EvalSite(resolver.scope, place, true);
    FunctionScope method = resolver.function().method();
    resolver.revealGlobalObject();
    resolver.evaluatesGlobally = true;
    FunctionScope variables = site.variableScope().function;
    if (!site.anyCode.isStrict() && !variables.isEntry) {
      resolver.declaringFunctions.add(variables.place);
    }
    method.needInput(Input.Kind.THIS);
    if (site.context().allowsNewTarget()) {
      method.needInput(Input.Kind.NEW_TARGET);
    }
    if (site.context().allowsNewTarget() && !method.isInitializer) {
      method.needInput(Input.Kind.ARGUMENTS);
      method.argumentsEscape = true;
    }
    if (method.isDerived) {
      method.needInput(Input.Kind.CALLEE);
    }
    resolver.functions.useAll(site, place);
    return site;
  }

  /**
   * The global scope.
   *
   * @param entry the scopes of the entry, whose variables it has if that is a classic script
   */
  public static EvalSite global(Scopes entry) {
    Place place = entry.root().place();
    FunctionScope script = new FunctionScope(null, place, false, false);
    script.isEntry = true;
    EvalSite site = new EvalSite(script.body, place, false);
    FunctionScope main = entry.function(entry.root());
    for (Binding binding : main.isEntry ? main.body.bindings : List.<Binding>of()) {
      if (binding.lexical) {
        script.body.names.put(binding.name(), binding);
      }
      if (binding.isStatic || binding.kind() == Binding.Kind.GLOBAL) {
        site.uses.put(binding, new VariableUse(binding, site.anyCode, null, 0, true));
      }
    }
    return site;
  }

  public Place place() {
    return anyCode.place;
  }

  public FunctionScope anyCode() {
    return anyCode;
  }

  /** All that code which is evaluated here can read. */
  public Set<Binding> variables() {
    return uses.keySet();
  }

  /**
   * The variables in scope that the code may use. Hidden ones count only where they mean something.
   */
  List<Binding> inScope() {
    List<Binding> all = new ArrayList<>();
    FunctionScope method = scope.function.method();
    for (Scope at = scope; at != null; at = at.parent) {
      for (Binding binding : at.bindings) {
        if (at.names.get(binding.name()) == binding || binding == at.function.ownName) {
          all.add(binding);
        }
      }
      for (PrivateElement element : at.privateNames.values()) {
        all.addAll(element.bindings());
      }
      if (at.object != null) {
        all.add(at.object.object());
      }
    }
    all.addAll(method.inputs.values());
    for (Binding part : Arrays.asList(method.home, method.isDerived ? method.fields : null)) {
      if (part != null) {
        all.add(part);
      }
    }
    return all;
  }

  public EvalContext context() {
    if (!direct) {
      return EvalContext.GLOBAL;
    }
    Set<String> privateNames = new HashSet<>();
    for (Scope at = scope; at != null; at = at.parent) {
      privateNames.addAll(at.privateNames.keySet());
    }
    FunctionScope method = scope.function.method();
    return new EvalContext(
        anyCode.isStrict(),
        !method.isEntry && !method.isModule && !method.isEval,
        method.home != null,
        method.isDerived,
        !method.isInitializer,
        privateNames);
  }

  /**
   * Whether a variable from outside surely has a value when code that is evaluated here uses it.
   */
  VariableUse.State stateOf(Binding binding) {
    VariableUse use = direct ? uses.get(binding) : null;
    return use == null ? VariableUse.State.UNCERTAIN : use.state;
  }

  /** The body, or the parameters, of the function to which sloppy code here adds its variables. */
  private Scope variableScope() {
    Scope at = scope;
    while (at.function.isEval || (at != at.function.body && at != at.function.parameters)) {
      if (at.parent == null) {
        break;
      }
      at = at.parent;
    }
    return at;
  }

  /** What a {@code var} of this name means in sloppy code here; null if another is in its way. */
  @Nullable EvalVariable declare(String name) {
    Scope variables = variableScope();
    for (Scope at = scope; at != null && at != variables.parent; at = at.parent) {
      Binding other = at.names.get(name);
      if (other != null && other.lexical) {
        return null;
      }
    }
    FunctionScope function = variables.function;
    if (function.isEntry) {
      return new EvalVariable(name, null, null);
    }
    Binding existing = variables.names.get(name);
    if (variables.object == null) {
      variables = function.parameters;
      existing = existing == null ? variables.names.get(name) : existing;
    }
    if (existing == null && variables == function.parameters && name.equals("arguments")) {
      existing = function.input(Input.Kind.ARGUMENTS);
    }
    if (existing == null) {
      return new EvalVariable(name, null, Objects.requireNonNull(variables.object).object());
    }
    boolean amongParameters = variableScope() == function.parameters;
    return amongParameters ? null : new EvalVariable(name, existing, null);
  }
}
