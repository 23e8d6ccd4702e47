package org.yoctocfa.syntax.internal.scope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.scope.Assignments.Join;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.ClassLiteral;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Expression.Literal;
import org.yoctocfa.syntax.internal.tree.Expression.ObjectLiteral;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Node.Member;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

/** Walks scripts and functions. */
final class FunctionResolver {
  private final Resolver resolver;

  /** What the walk puts aside while it is in a function. */
  record Outside(Scope scope, int loops, Join state) {}

  FunctionResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  void entry(Node.Script script) {
    FunctionScope main = new FunctionScope(null, script.place(), false, script.strict());
    main.isEntry = true;
    resolver.result.functions.put(script, main);
    Outside outside = enter(main);
    body(script.body(), false);
    leave(outside);
    for (Binding binding : main.body.bindings) {
      if (binding.lexical && resolver.evaluatesGlobally) {
        binding.makeStatic();
      }
    }
  }

  /** Walks an ES module. Its importers use its exports at its end, and in a cycle at any time. */
  void module(
      Expression.Function node, FunctionScope module, Collection<String> exports, boolean cyclic) {
    List<Statement> body = ((Statement.Block) node.body()).body();
    resolver.result.functions.put(node, module);
    Outside outside = enter(module);
    resolver.scope = module.body;
    resolver.declarations.body(body, false);
    for (String name : exports) {
      Binding binding = Objects.requireNonNull(resolver.lookUp(name));
      binding.isStatic = true;
      if (cyclic && binding.exposure != null) {
        resolver.expose(binding.exposure, null);
      }
    }
    // Only now have the modules that it imports run, but for those of its own cycle.
    for (Binding imported : module.parameters.names.values()) {
      imported.timeline.toggle(cyclic ? resolver.flow.tick() : 0);
    }
    resolver.statements.body(body);
    for (String name : exports) {
      resolver.use(Objects.requireNonNull(resolver.lookUp(name)), true);
    }
    leave(outside);
  }

  /**
   * Walks the text of an {@code eval}. A direct one shares {@code this} and the like, as an arrow.
   */
  void eval(Node.Script script, EvalSite site) {
    for (FunctionScope around = site.scope.function; around != null; around = around.parent) {
      resolver.open.add(0, around);
    }
    FunctionScope code =
        new FunctionScope(site.scope, script.place(), site.direct, script.strict());
    code.isEval = true;
    resolver.site = site;
    resolver.hasObjectScopes = true;
    resolver.result.functions.put(script, code);
    Outside outside = enter(code);
    if (script.strict()) {
      body(script.body(), false);
    } else {
      resolver.scope = code.body;
      resolver.declarations.lexical(script.body());
      resolver.result.evalDeclarations.declare(resolver, site, script.body());
      resolver.statements.body(script.body());
    }
    leave(outside);
  }

  /** Walks the closure that stands for whatever a direct {@code eval} may do. */
  void useAll(EvalSite site, Place place) {
    site.anyCode.createdAt = resolver.flow.tick();
    site.anyCode.exposedAt = site.anyCode.createdAt;
    Outside outside = enter(site.anyCode);
    for (Binding binding : site.inScope()) {
      VariableUse use = resolver.use(binding, true);
      site.uses.put(binding, use);
      binding.seenByEval = true;
      if (binding.isAssignable()) {
        resolver.write(use, place);
      }
    }
    leave(outside);
  }

  /** Gives a function the objects in which a sloppy {@code eval} declares its variables. */
  private void addObjectScopes(Expression.Function node, FunctionScope function) {
    resolver.hasObjectScopes = true;
    function.parameters.object = new ObjectScope(function.given("variables"), false);
    List<Node> parts = new ArrayList<>(node.parameters());
    if (node.rest() != null) {
      parts.add(node.rest());
    }
    // If the parameters hold any expression, the body's variables are out of its sight.
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Pattern.WithDefault
          || (parts.get(i) instanceof Node.Key key && key.computed())) {
        function.body.object = new ObjectScope(function.given("variables"), false);
        return;
      }
      parts.addAll(Trees.children(parts.get(i)));
    }
  }

  /** A function that lies in no scope. Its own name means nothing in it. */
  FunctionScope outermost(Expression.Function node) {
    FunctionScope function = new FunctionScope(null, node.place(), false, isStrict(node));
    resolver.result.functions.put(node, function);
    walk(node);
    return function;
  }

  /** Notes that a function's closure is made now. */
  FunctionScope create(Expression.Function node) {
    boolean arrow =
        node.form() == Expression.Function.Form.ARROW
            || node.form() == Expression.Function.Form.STATIC_BLOCK;
    FunctionScope function = new FunctionScope(resolver.scope, node.place(), arrow, isStrict(node));
    function.createdAt = resolver.flow.tick();
    resolver.result.functions.put(node, function);
    return function;
  }

  private boolean isStrict(Expression.Function node) {
    if (!resolver.mode.builtIn()) {
      return node.strict();
    }
    return !(node.body() instanceof Statement.Block block
        && !block.body().isEmpty()
        && block.body().get(0) instanceof Statement.Evaluate first
        && first.expression() instanceof Literal directive
        && directive.value().equals("use sloppy"));
  }

  void expression(Expression.Function node, @Nullable Binding home) {
    FunctionScope function = create(node);
    function.exposedAt = function.createdAt;
    function.home = home;
    Identifier name = node.name();
    if (name != null && node.form() == Expression.Function.Form.FUNCTION) {
      Binding own = function.parameters.hide(name.name(), name.place(), Binding.Kind.OWN_NAME);
      own.timeline.toggle(0);
      function.ownName = own;
      resolver.report(own);
    }
    walk(node);
  }

  /** Walks a function that has been {@linkplain #create created}. */
  void walk(Expression.Function node) {
    FunctionScope function = resolver.result.function(node);
    Outside outside = enter(function);
    if (!resolver.declaringFunctions.isEmpty()
        && resolver.declaringFunctions.contains(node.place())) {
      addObjectScopes(node, function);
    }
    if (function.fields != null && !function.isDerived) {
      resolver.useInput(Input.Kind.THIS);
      resolver.use(function.fields, true);
    }
    boolean simple = parameters(node, function);
    if (node.body() instanceof Statement.Block block) {
      body(block.body(), !simple);
    } else {
      resolver.expressions.walk((Expression) node.body());
    }
    if (function.isDerived) {
      function.result = resolver.useInput(Input.Kind.THIS);
    }
    leave(outside);
  }

  /** Returns whether they are all plain names. */
  private boolean parameters(Expression.Function node, FunctionScope function) {
    List<Pattern> patterns = new ArrayList<>(node.parameters());
    boolean simple = node.rest() == null;
    if (node.rest() != null) {
      patterns.add(node.rest());
    }
    List<Identifier> names = new ArrayList<>();
    for (Pattern pattern : patterns) {
      simple &= pattern instanceof Identifier;
      Hoisting.names(pattern, names);
    }
    List<Binding> bindings = new ArrayList<>();
    for (Identifier name : names) {
      bindings.add(resolver.declare(name, Binding.Kind.LET));
    }
    for (Pattern pattern : patterns) {
      resolver.expressions.bind(pattern, true);
    }
    function.mappable = simple && !function.isStrict() ? bindings : null;
    return simple;
  }

  private void body(List<Statement> body, boolean apart) {
    resolver.scope = resolver.function().body;
    resolver.declarations.body(body, apart);
    resolver.statements.body(body);
  }

  Outside enter(FunctionScope function) {
    Outside outside = new Outside(resolver.scope, resolver.loops, resolver.flow.here());
    resolver.allFunctions.add(function);
    resolver.open.add(function);
    resolver.scope = function.parameters;
    resolver.loops = 0;
    resolver.flow.setReachable(true);
    return outside;
  }

  void leave(Outside outside) {
    resolver.open.remove(resolver.open.size() - 1);
    resolver.scope = outside.scope();
    resolver.loops = outside.loops();
    outside.state().resume();
  }

  /**
   * Notes that the functions in a literal value, just stored in a variable, were out of the
   * program's reach until now. So they may use that variable without a check.
   */
  void exposeOnlyNow(@Nullable Expression value) {
    if (value instanceof Expression.Function function) {
      resolver.result.function(function).exposedAt = resolver.flow.tick();
    } else if (value instanceof ClassLiteral literal) {
      if (resolver.result.classScope(literal).statics() == null) {
        resolver.classes.exposeMembers(literal);
      }
    } else if (value instanceof ObjectLiteral literal) {
      for (Member member : literal.members()) {
        if (member.kind() != Member.Kind.SPREAD) {
          exposeOnlyNow(member.value());
        }
      }
    } else if (value instanceof Expression.ArrayLiteral literal) {
      for (Expression element : literal.elements()) {
        exposeOnlyNow(element);
      }
    }
  }
}
