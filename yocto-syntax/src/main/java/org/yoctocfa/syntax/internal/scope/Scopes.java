package org.yoctocfa.syntax.internal.scope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.ClassLiteral;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;

/** The scopes of one file or one built-in: what each name means, and where each variable lives. */
public final class Scopes {
  private final Node root;
  final Map<Node, VariableUse> references = new IdentityHashMap<>();
  final Map<Node, Binding> declarations = new IdentityHashMap<>();
  final Map<Node, Scope> scopes = new IdentityHashMap<>();
  final Map<Node, FunctionScope> functions = new IdentityHashMap<>();
  final Map<Node, ClassScope> classes = new IdentityHashMap<>();
  final Map<Node, Scope.Copy> blockFunctions = new IdentityHashMap<>();
  final Map<Node, Boolean> sharedFinalizers = new IdentityHashMap<>();
  final Map<Node, PrivateElement> privateElements = new IdentityHashMap<>(0);
  final Map<Node, List<ObjectScope>> objectScopes = new IdentityHashMap<>(0);
  final Set<String> globalNames = new HashSet<>();
  final List<Binding> declared = new ArrayList<>();
  final List<Place> calls = new ArrayList<>();
  final Set<Object> literals = new LinkedHashSet<>();
  final Map<Node, EvalSite> evalSites = new IdentityHashMap<>(0);
  final EvalDeclarations evalDeclarations = new EvalDeclarations();
  final Set<String> unreachableNames = new LinkedHashSet<>(0);

  /** What is being resolved, and for which use. */
  record Mode(boolean builtIn, boolean heapLocals, boolean wholeScope) {}

  Scopes(Node root) {
    this.root = root;
  }

  /**
   * Resolves a file: a classic script, whose top-level {@code var}s and functions are global, or
   * the function that wraps a module, whose parameters the text does not declare.
   */
  public static Scopes of(Node file, boolean heapLocals, boolean wholeScope) {
    return resolve(file, new Mode(false, heapLocals, wholeScope), null);
  }

  /**
   * Resolves the text of an {@code eval}.
   *
   * @throws SourceException if it declares a name that is taken
   */
  public static Scopes ofEval(
      Node.Script text, EvalSite site, boolean heapLocals, boolean wholeScope) {
    return resolve(text, new Mode(false, heapLocals, wholeScope), site);
  }

  /** A sloppy {@code eval} changes what the names before it mean, so it takes a second walk. */
  private static Scopes resolve(Node root, Mode mode, @Nullable EvalSite site) {
    Resolver first = walk(root, mode, site, Set.of());
    return (first.declaringFunctions.isEmpty()
            ? first
            : walk(root, mode, site, first.declaringFunctions))
        .finish();
  }

  private static Resolver walk(
      Node root, Mode mode, @Nullable EvalSite site, Set<Place> declaringFunctions) {
    Resolver resolver = new Resolver(mode, root);
    resolver.declaringFunctions.addAll(declaringFunctions);
    if (root instanceof Expression.Function module) {
      for (Binding parameter : resolver.functions.outermost(module).parameters.bindings) {
        parameter.declared = false;
      }
    } else if (site == null) {
      resolver.functions.entry((Node.Script) root);
    } else {
      resolver.functions.eval((Node.Script) root, site);
    }
    return resolver;
  }

  /** Resolves a function of the library. */
  public static Scopes ofBuiltIn(Expression.Function function) {
    Resolver resolver = new Resolver(new Mode(true, false, false), function);
    resolver.functions.outermost(function);
    return resolver.finish();
  }

  /**
   * What a use of a name, {@code this} or {@code new.target} means; for {@code super}, its {@code
   * this}; for a tagged template, the variable that keeps its strings. Null for a name that nothing
   * declares.
   */
  public @Nullable VariableUse reference(Node use) {
    return references.get(use);
  }

  /** The objects, innermost first, in which a name is looked for before its variable is. */
  public List<ObjectScope> objectScopes(Identifier name) {
    return objectScopes.isEmpty() ? List.of() : objectScopes.getOrDefault(name, List.of());
  }

  /** What a private name means, where it is declared or used. */
  public PrivateElement privateElement(Expression name) {
    return Objects.requireNonNull(privateElements.get(name));
  }

  /** The variable that a name initializes; null if the name is assigned, as that of a var is. */
  public @Nullable Binding declaration(Identifier name) {
    return declarations.get(name);
  }

  /** The scope that a node opens, unless it declares nothing. */
  public @Nullable Scope scope(Node node) {
    return scopes.get(node);
  }

  /** Of a function or a script. */
  public FunctionScope function(Node node) {
    return Objects.requireNonNull(functions.get(node));
  }

  public ClassScope classScope(ClassLiteral node) {
    return Objects.requireNonNull(classes.get(node));
  }

  /** From a block's function to the {@code var} that it also sets in sloppy code (Annex B.3.3). */
  public Scope.@Nullable Copy blockFunction(Statement.FunctionDeclaration declaration) {
    return blockFunctions.get(declaration);
  }

  /** Whether a {@code finally} holds another or has many ways out, so that copies would be big. */
  public boolean sharesFinalizer(Statement.Try statement) {
    return sharedFinalizers.containsKey(statement);
  }

  /** Where a call evaluates its text, if it may be a direct {@code eval}. */
  public @Nullable EvalSite evalSite(Expression.Call call) {
    return evalSites.get(call);
  }

  /** Empty unless the text is that of a sloppy {@code eval}. */
  public EvalDeclarations evalDeclarations() {
    return evalDeclarations;
  }

  /**
   * The names in evaluated text that mean a script's variable, if the script did not foresee that.
   */
  public Set<String> unreachableNames() {
    return unreachableNames;
  }

  /** The script or function that was resolved. */
  public Node root() {
    return root;
  }

  /** Whether the text could mean the global of this name: by the name, or by a key. */
  public boolean mentionsGlobal(String name) {
    return globalNames.contains(name) || literals.contains(name);
  }

  /** Whether a script uses a name that it does not declare. */
  public boolean isFree(String name) {
    return globalNames.contains(name) && !function(root).body.names.containsKey(name);
  }

  /** The variables that the text declares. */
  public List<Binding> declared() {
    List<Binding> shown = new ArrayList<>();
    for (Binding binding : declared) {
      if (binding.declared) {
        shown.add(binding);
      }
    }
    return shown;
  }

  /** For each name that means a declared variable, the place of that variable. In text order. */
  public Map<Place, Place> occurrences() {
    Map<Place, Place> found = new TreeMap<>(Comparator.comparingInt(Place::start));
    Set<Place> variables = new HashSet<>();
    for (Binding binding : declared()) {
      variables.add(binding.variable().place());
      found.put(binding.variable().place(), binding.variable().place());
    }
    for (Map.Entry<Node, VariableUse> use : references.entrySet()) {
      Place variable = use.getValue().binding.variable().place();
      if (use.getKey() instanceof Identifier
          && (variables.contains(variable) || use.getValue().binding.isStatic)) {
        found.put(use.getKey().place(), variable);
      }
    }
    return new LinkedHashMap<>(found);
  }

  public List<Place> calls() {
    return calls;
  }

  public Set<Object> literals() {
    return literals;
  }
}
