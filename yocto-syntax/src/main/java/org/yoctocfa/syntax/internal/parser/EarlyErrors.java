package org.yoctocfa.syntax.internal.parser;

import static org.yoctocfa.syntax.internal.parser.Errors.refuseIf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.parser.DeclaredNames.Kind;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Function.Form;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

/**
 * Finds what the standard refuses before a program runs, and its grammar alone lets through. One
 * instance checks one function, or the top level.
 */
final class EarlyErrors implements Trees.Change {
  /** What the nearest code with a {@code this} of its own allows. */
  private record Owner(
      boolean newTarget, boolean superProperty, boolean superCall, boolean arguments) {
    static final Owner FUNCTION = new Owner(true, false, false, true);
    static final Owner METHOD = new Owner(true, true, false, true);
    static final Owner FIELD = new Owner(true, true, false, false);
    static final Owner DERIVED_CONSTRUCTOR = new Owner(true, true, true, true);
  }

  private final Owner owner;
  private final boolean mayReturn;
  private final PrivateNames privateNames;
  private final Jumps jumps = new Jumps();
  private final DeclaredNames scope = new DeclaredNames();
  private ReservedWords names;
  private boolean inParameters;
  private boolean isModule;

  private EarlyErrors(
      Owner owner, boolean mayReturn, ReservedWords names, PrivateNames privateNames) {
    this.owner = owner;
    this.mayReturn = mayReturn;
    this.names = names;
    this.privateNames = privateNames;
  }

  /** Checks a script, an ES module or the text of an {@code eval}. */
  static void check(Node.Script script, EvalContext context) {
    EarlyErrors top =
        new EarlyErrors(
            new Owner(
                context.allowsNewTarget(),
                context.allowsSuperProperty(),
                context.allowsSuperCall(),
                context.allowsArguments()),
            false,
            new ReservedWords(
                script.strict(),
                false,
                script.module() ? ReservedWords.Await.IN_MODULE : ReservedWords.Await.FREE),
            new PrivateNames(context.privateNames()));
    top.isModule = script.module();
    top.children(script);
    if (script.module()) {
      Exports.check(script, top.scope);
    }
  }

  /** A CommonJS module is the body of a function. */
  static void checkCommonJs(Node.Script module) {
    EarlyErrors body =
        new EarlyErrors(
            Owner.FUNCTION,
            true,
            new ReservedWords(module.strict(), false, ReservedWords.Await.FREE),
            new PrivateNames(Set.of()));
    for (String parameter : List.of("exports", "require", "module", "__filename", "__dirname")) {
      body.scope.declare(parameter, Kind.PARAMETER);
    }
    body.children(module);
  }

  @Override
  public Node apply(Node node) {
    check(node);
    return node;
  }

  private void children(Node node) {
    Trees.map(node, this);
  }

  private void check(@Nullable Node node) {
    if (node instanceof Expression expression) {
      expression(expression);
    } else if (node instanceof Statement statement) {
      statement(statement);
    } else if (node instanceof Node.Key key) {
      expression(key.name());
    } else if (node instanceof Node.Catch handler) {
      handler(handler);
    } else if (node instanceof Node.Member member) {
      member(member, false);
    } else if (node instanceof Node.ImportSpecifier specifier) {
      pattern(specifier.local(), Kind.LEXICAL, false);
    } else if (node != null && !(node instanceof Node.ExportSpecifier)) {
      children(node);
    }
  }

  private void expression(Expression node) {
    if (node instanceof Expression.Identifier n) {
      names.checkUse(n.name(), n.place());
      refuseIf(
          !owner.arguments() && n.name().equals("arguments"),
          n,
          "'arguments' is not allowed in a field or a static block");
    } else if (node instanceof Expression.Assignment n) {
      pattern(n.target(), null, false);
      expression(n.value());
    } else if (node instanceof Expression.Update n) {
      pattern(n.target(), null, false);
    } else if (node instanceof Expression.Function n) {
      names.inside(n).checkTarget(n.name());
      function(n, n.form() == Form.ARROW ? owner : Owner.FUNCTION);
    } else if (node instanceof Expression.ClassLiteral n) {
      classLiteral(n);
    } else if (!(node instanceof Expression.Literal)) {
      LocalRules.check(node, names.strict());
      checkContext(node);
      children(node);
    }
  }

  /** The expressions that only some functions or classes may hold. */
  private void checkContext(Expression node) {
    if (node instanceof Expression.Call n && n.callee() instanceof Expression.Super) {
      refuseIf(
          !owner.superCall(),
          n,
          "'super()' is only allowed in the constructor of a class that extends another");
    } else if (node instanceof Expression.Access n && n.object() instanceof Expression.Super) {
      refuseIf(!owner.superProperty(), node, "'super' is only allowed in a method");
    } else if (node instanceof Expression.NewTarget) {
      refuseIf(!owner.newTarget(), node, "'new.target' is only allowed in a function");
    } else if (node instanceof Expression.Yield) {
      refuseIf(inParameters, node, "'yield' is not allowed in parameters");
    } else if (node instanceof Expression.Await) {
      refuseIf(inParameters, node, "'await' is not allowed in parameters");
    } else if (node instanceof Expression.PrivateName n) {
      privateNames.checkUse(n);
    }
  }

  private void function(Expression.Function node, Owner of) {
    EarlyErrors inner =
        new EarlyErrors(
            of, node.form() != Form.STATIC_BLOCK, names.inParametersOf(node), privateNames);
    boolean mayRepeat =
        !node.strict() && node.form() == Form.FUNCTION && node.hasSimpleParameters();
    inner.inParameters = true;
    for (Pattern parameter : node.parameters()) {
      inner.pattern(parameter, Kind.PARAMETER, mayRepeat);
    }
    inner.pattern(node.rest(), Kind.PARAMETER, false);
    inner.inParameters = false;
    inner.names = names.inside(node);
    if (node.body() instanceof Statement.Block block) {
      inner.children(block);
    } else {
      inner.check(node.body());
    }
  }

  private void classLiteral(Expression.ClassLiteral node) {
    LocalRules.checkMembers(node);
    ReservedWords outer = names;
    names = names.withStrict(true);
    names.checkTarget(node.name());
    check(node.parent());
    Set<String> own = privateNames.enter(node);
    for (Node.Member member : node.members()) {
      if (member.kind() == Node.Member.Kind.FIELD) {
        check(member.key());
        new EarlyErrors(
                Owner.FIELD,
                false,
                names.inside(true, false, ReservedWords.Await.FREE),
                privateNames)
            .check(member.value());
      } else if (member.kind() == Node.Member.Kind.STATIC_BLOCK
          && member.value() instanceof Expression.Function block) {
        function(block, Owner.FIELD);
      } else {
        member(member, node.parent() != null);
      }
    }
    privateNames.leave(own);
    names = outer;
  }

  private void member(Node.Member node, boolean derived) {
    check(node.key());
    if (node.value() instanceof Expression.Function method && method.form() == Form.METHOD) {
      function(
          method,
          derived && node.kind() == Node.Member.Kind.CONSTRUCTOR
              ? Owner.DERIVED_CONSTRUCTOR
              : Owner.METHOD);
    } else {
      check(node.value());
    }
  }

  /** Checks a pattern that declares names of a kind or, without one, assigns. */
  private void pattern(@Nullable Pattern node, @Nullable Kind kind, boolean mayRepeat) {
    if (node instanceof Expression.Identifier name) {
      names.checkTarget(name);
      if (kind == Kind.PARAMETER && !mayRepeat && scope.has(name.name())) {
        throw Errors.at(name.place(), "Duplicate parameter '" + name.name() + "'");
      } else if (kind != null) {
        refuseIf(
            kind == Kind.LEXICAL && name.name().equals("let"),
            name,
            "'let' cannot be declared by let or const");
        declare(name, kind);
      }
    } else if (node instanceof Pattern.WithDefault n) {
      pattern(n.target(), kind, false);
      expression(n.fallback());
    } else if (node instanceof Pattern.OfArray n) {
      for (Pattern element : n.elements()) {
        pattern(element, kind, false);
      }
      pattern(n.rest(), kind, false);
    } else if (node instanceof Pattern.OfObject n) {
      for (Node.PatternProperty property : n.properties()) {
        check(property.key());
        pattern(property.target(), kind, false);
      }
      pattern(n.rest(), kind, false);
    } else {
      check(node);
    }
  }

  private void declare(Expression.@Nullable Identifier name, Kind kind) {
    if (name != null && !scope.declare(name.name(), kind)) {
      throw ReservedWords.redeclared(name.name(), name.place());
    }
  }

  private void statement(Statement node) {
    if (node instanceof Statement.Evaluate n) {
      expression(n.expression());
    } else if (node instanceof Statement.Variables n) {
      variables(n);
    } else if (node instanceof Statement.FunctionDeclaration n) {
      functionDeclaration(n.function());
    } else if (node instanceof Statement.ClassDeclaration n) {
      declare(n.definition().name(), Kind.LEXICAL);
      children(n);
    } else if (node instanceof Statement.Block
        || node instanceof Statement.Switch
        || Jumps.isLoop(node)) {
      scope.open();
      scoped(node);
      scope.close();
    } else if (node instanceof Statement.Labelled n) {
      labelled(n);
    } else if (node instanceof Statement.Break n) {
      jumps.check(n);
    } else if (node instanceof Statement.Continue n) {
      jumps.check(n);
    } else {
      refuseIf(
          !mayReturn && node instanceof Statement.Return,
          node,
          "'return' is only allowed in a function");
      refuseIf(
          names.strict() && node instanceof Statement.With,
          node,
          "'with' is not allowed in strict mode");
      children(node);
    }
  }

  private void functionDeclaration(Expression.Function node) {
    names.withStrict(node.strict()).checkTarget(node.name());
    boolean sloppy = !names.strict() && !node.isAsync() && !node.isGenerator();
    declare(
        node.name(),
        scope.isTop() && !isModule ? Kind.VAR : sloppy ? Kind.SLOPPY_FUNCTION : Kind.LEXICAL);
    function(node, Owner.FUNCTION);
  }

  private void variables(Statement.Variables node) {
    Kind kind = node.kind() == Statement.Variables.Kind.VAR ? Kind.VAR : Kind.LEXICAL;
    for (Node.Declarator declarator : node.declarators()) {
      pattern(declarator.target(), kind, false);
      check(declarator.initializer());
    }
  }

  private void scoped(Statement node) {
    if (node instanceof Statement.Block) {
      children(node);
    } else if (node instanceof Statement.Switch n) {
      jumps.switches++;
      children(n);
      jumps.switches--;
    } else {
      jumps.loops++;
      if (node instanceof Statement.ForIn n) {
        iteration(n.target(), !names.strict(), n.object(), n.body());
      } else if (node instanceof Statement.ForOf n) {
        iteration(n.target(), false, n.iterable(), n.body());
      } else {
        children(node);
      }
      jumps.loops--;
    }
  }

  private void iteration(Node target, boolean sloppyForIn, Expression source, Statement body) {
    if (target instanceof Statement.Variables variables) {
      LocalRules.checkLoopVariable(variables, sloppyForIn);
      variables(variables);
    } else {
      pattern((Pattern) target, null, false);
    }
    expression(source);
    statement(body);
  }

  private void labelled(Statement.Labelled first) {
    List<Statement.Labelled> run = new ArrayList<>();
    Statement body = first;
    while (body instanceof Statement.Labelled label) {
      run.add(label);
      body = label.body();
    }
    for (Statement.Labelled label : run) {
      names.checkUse(label.label(), label.place());
      jumps.enter(label, Jumps.isLoop(body));
    }
    statement(body);
    for (Statement.Labelled label : run) {
      jumps.leave(label);
    }
  }

  private void handler(Node.Catch node) {
    scope.open();
    pattern(
        node.parameter(),
        node.parameter() instanceof Expression.Identifier ? Kind.CAUGHT : Kind.PARAMETER,
        false);
    children(node.body());
    scope.close();
  }
}
