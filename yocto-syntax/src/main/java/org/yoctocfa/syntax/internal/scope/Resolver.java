package org.yoctocfa.syntax.internal.scope;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Node;

/** The state of the one walk over a file: the open scopes, and the uses seen so far. */
final class Resolver {
  /** Standard globals that give no way to the global object, and so to the functions on it. */
  private static final Set<String> HARMLESS =
      Set.of(
          ("undefined NaN Infinity console Math JSON Object Array String Number Boolean Symbol Map"
                  + " Set WeakMap WeakSet RegExp Date Error TypeError RangeError SyntaxError"
                  + " ReferenceError parseInt parseFloat isNaN isFinite")
              .split(" ", -1));

  /** Globals that give one, even if a {@code var} declares them again. */
  private static final Set<String> REVEALING =
      Set.of("globalThis", "global", "require", "module", "eval", "Function");

  final Scopes result;
  final Assignments flow = new Assignments();
  final Scopes.Mode mode;
  final FunctionResolver functions = new FunctionResolver(this);
  final StatementResolver statements = new StatementResolver(this);
  final ExpressionResolver expressions = new ExpressionResolver(this);
  final ClassResolver classes = new ClassResolver(this);
  final CallResolver calls = new CallResolver(this);
  final Declarations declarations = new Declarations(this);

  /** When the program may get hold of the global object. */
  final Exposure globalObject = new Exposure();

  final List<Exposure.Event> events = new ArrayList<>();
  final List<FunctionScope> allFunctions = new ArrayList<>();
  final List<VariableUse> uses = new ArrayList<>();

  /** The functions that the walk is in, by depth. */
  final List<FunctionScope> open = new ArrayList<>();

  Scope scope;
  int loops;

  /** Whether the walk has come to any {@link ObjectScope}. */
  boolean hasObjectScopes;

  /** The functions to which a sloppy {@code eval} may add variables. */
  final Set<Place> declaringFunctions = new HashSet<>(0);

  /** Where the text is evaluated, if it is that of an {@code eval}. */
  @Nullable EvalSite site;

  /** Whether the text may evaluate code in the global scope. */
  boolean evaluatesGlobally;

  Resolver(Scopes.Mode mode, Node root) {
    this.result = new Scopes(root);
    this.mode = mode;
    this.scope = new FunctionScope(null, root.place(), false, true).body;
  }

  Scopes finish() {
    Placement.decide(this);
    return result;
  }

  FunctionScope function() {
    return scope.function;
  }

  /** The outermost function of the text that is being resolved. */
  FunctionScope root() {
    return result.function(result.root());
  }

  /** Opens the scope of a node; {@link #leave} closes it. */
  Scope enter() {
    scope = new Scope(scope, function());
    return scope;
  }

  void leave(Node node) {
    if (!scope.bindings.isEmpty()) {
      result.scopes.put(node, scope);
    }
    scope = Objects.requireNonNull(scope.parent);
  }

  /** Declares a name in the present scope, unless that has it already. */
  Binding declare(Identifier name, Binding.Kind kind) {
    Binding binding = scope.names.get(name.name());
    if (binding == null) {
      binding = scope.hide(name.name(), name.place(), kind);
      scope.names.put(name.name(), binding);
      binding.named = true;
      report(binding);
    }
    return binding;
  }

  void report(Binding binding) {
    binding.declared = true;
    result.declared.add(binding);
  }

  @Nullable Binding lookUp(String name) {
    for (Scope at = scope; at != null; at = at.parent) {
      Binding binding = at.names.get(name);
      if (binding != null) {
        return binding;
      }
      FunctionScope function = at.function;
      if (at == function.parameters) {
        if (name.equals("arguments")
            && !function.isArrow()
            && !function.isEntry
            && !function.isModule
            && !function.isEval) {
          return function.needInput(Input.Kind.ARGUMENTS);
        }
        if (function.ownName != null && function.ownName.name().equals(name)) {
          return function.ownName;
        }
      }
    }
    return null;
  }

  /** Resolves a name that is read, or else only written. */
  @Nullable VariableUse use(Identifier name, boolean reads) {
    Binding binding = lookUp(name.name());
    if (binding != null
        && site != null
        && isOutside(binding)
        && !binding.isStatic
        && !site.uses.containsKey(binding)) {
      result.unreachableNames.add(name.name());
      binding = null;
    }
    boolean mayBeHidden = hasObjectScopes && useObjectScopes(name, binding);
    if (binding == null || binding.kind() == Binding.Kind.GLOBAL) {
      result.globalNames.add(name.name());
    }
    if (binding == null) {
      if (!HARMLESS.contains(name.name())) {
        revealGlobalObject();
      }
      return null;
    }
    if (binding.kind() == Binding.Kind.GLOBAL && REVEALING.contains(name.name())) {
      revealGlobalObject();
    }
    VariableUse reference = use(binding, reads);
    reference.mayBeHidden = mayBeHidden;
    result.references.put(name, reference);
    return reference;
  }

  /** Notes the objects that lie between a use and its variable, and says whether there are any. */
  private boolean useObjectScopes(Identifier name, @Nullable Binding binding) {
    List<ObjectScope> objects = new ArrayList<>(0);
    for (Scope at = scope; at != null && !at.names.containsKey(name.name()); at = at.parent) {
      boolean outermost = binding != null && at == binding.owner().parameters;
      if (outermost && binding != at.function.ownName) {
        break;
      }
      if (at.object != null) {
        objects.add(at.object);
        use(at.object.object(), true);
      }
      if (outermost) {
        break;
      }
    }
    if (!objects.isEmpty()) {
      result.objectScopes.put(name, objects);
    }
    return !objects.isEmpty();
  }

  void usePrivate(Expression.PrivateName name) {
    Scope at = scope;
    while (!at.privateNames.containsKey(name.name())) {
      at = Objects.requireNonNull(at.parent);
    }
    PrivateElement element = Objects.requireNonNull(at.privateNames.get(name.name()));
    result.privateElements.put(name, element);
    for (Binding binding : element.bindings()) {
      use(binding, true);
    }
  }

  VariableUse use(Binding binding, boolean reads) {
    FunctionScope through = closureOf(binding.owner());
    VariableUse reference = new VariableUse(binding, function(), through, flow.tick(), reads);
    uses.add(reference);
    if (reads && binding.exposure != null && !isOutside(binding)) {
      expose(binding.exposure, through);
    }
    return reference;
  }

  VariableUse useInput(Input.Kind kind) {
    FunctionScope method = function().method();
    if (kind == Input.Kind.THIS && (method.isEntry || !method.isStrict())) {
      revealGlobalObject();
    }
    return use(method.needInput(kind), true);
  }

  /** Notes that the variable of a use now gets a new value. */
  void write(VariableUse reference, Place place) {
    Binding binding = reference.binding;
    if (binding.kind() == Binding.Kind.CONST
        || binding.kind() == Binding.Kind.OWN_NAME
        || isOutside(binding)) {
      return;
    }
    binding.writes++;
    if (reference.through != null) {
      binding.writtenByClosure = true;
      return;
    }
    binding.writtenInLoop |= loops > 0 || reference.mayBeHidden;
    binding.assignedAt(place.start());
    if (binding.startsUndefined() && !reference.mayBeHidden) {
      flow.assume(binding);
    }
  }

  /** Notes that the variable that a name declares now gets its first value. */
  void initialize(Identifier name) {
    Binding binding = Objects.requireNonNull(lookUp(name.name()));
    result.declarations.put(name, binding);
    flow.assume(binding);
  }

  void revealGlobalObject() {
    if (open.get(0).isEntry) {
      expose(globalObject, closureOf(open.get(0)));
    }
  }

  void expose(Exposure exposed, @Nullable FunctionScope through) {
    if (through == null) {
      events.add(new Exposure.Event(flow.tick(), exposed));
    } else {
      through.exposure.reach(exposed);
    }
  }

  /** The closure of a function that the walk is in, unless it is in that very function. */
  private @Nullable FunctionScope closureOf(FunctionScope owner) {
    return owner == function() ? null : open.get(owner.depth + 1);
  }

  /** Whether a variable belongs to the code around an {@code eval}, which has been lowered. */
  boolean isOutside(Binding binding) {
    return site != null && binding.owner().depth < root().depth;
  }
}
