package org.yoctocfa.syntax.internal.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.parser.DeclaredNames.Kind;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

/** Finds what the standard refuses before a program runs, and its grammar alone lets through. */
final class EarlyErrors implements Trees.Change {
  /** The code that gives {@code this}, {@code super} and {@code new.target} their meaning. */
  private enum Owner {
    SCRIPT,
    FUNCTION,
    METHOD,
    FIELD,
    DERIVED_CONSTRUCTOR
  }

  private final Owner owner;
  private final boolean mayReturn;
  private final Jumps jumps = new Jumps();
  private DeclaredNames scope = new DeclaredNames(null);
  private boolean strict;
  private boolean reservesAwait;

  private EarlyErrors(Owner owner, boolean mayReturn, boolean strict) {
    this.owner = owner;
    this.mayReturn = mayReturn;
    this.strict = strict;
  }

  static void checkScript(Node.Script script) {
    new EarlyErrors(Owner.SCRIPT, false, script.strict()).children(script);
  }

  /** A CommonJS module is the body of a function. */
  static void checkModule(Node.Script module) {
    EarlyErrors body = new EarlyErrors(Owner.FUNCTION, true, module.strict());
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
    } else if (node instanceof Node.Catch handler) {
      handler(handler);
    } else if (node instanceof Node.Member member) {
      member(member, false);
    } else if (node != null) {
      children(node);
    }
  }

  private void expression(Expression node) {
    LocalRules.check(node);
    if (node instanceof Expression.Identifier n) {
      Names.checkUse(n.name(), n.place(), strict);
      refuseAwait(n);
      refuseIf(
          owner == Owner.FIELD && n.name().equals("arguments"),
          n,
          "'arguments' is not allowed in a field or a static block");
    } else if (node instanceof Expression.Assignment n) {
      pattern(n.target(), null, false);
      expression(n.value());
    } else if (node instanceof Expression.Update n) {
      pattern(n.target(), null, false);
    } else if (node instanceof Expression.Function n) {
      function(n, n.form() == Expression.Function.Form.ARROW ? owner : Owner.FUNCTION);
    } else if (node instanceof Expression.ClassLiteral n) {
      classLiteral(n);
    } else {
      if (node instanceof Expression.Call n && n.callee() instanceof Expression.Super) {
        refuseIf(
            owner != Owner.DERIVED_CONSTRUCTOR,
            n,
            "'super()' is only allowed in the constructor of a class that extends another");
      } else if (node instanceof Expression.Super) {
        refuseIf(
            owner == Owner.SCRIPT || owner == Owner.FUNCTION,
            node,
            "'super' is only allowed in a method");
      } else if (node instanceof Expression.NewTarget) {
        refuseIf(owner == Owner.SCRIPT, node, "'new.target' is only allowed in a function");
      } else if (node instanceof Expression.Unary n
          && n.argument() instanceof Expression.Identifier) {
        refuseIf(
            strict && n.operator().equals("delete"),
            n,
            "A variable cannot be deleted in strict mode");
      }
      children(node);
    }
  }

  private void function(Expression.Function node, Owner of) {
    EarlyErrors inner = new EarlyErrors(of, true, node.strict());
    if (node.name() != null) {
      Names.checkTarget(node.name(), node.strict());
    }
    boolean mayRepeat =
        !node.strict()
            && node.form() == Expression.Function.Form.FUNCTION
            && node.hasSimpleParameters();
    for (Pattern parameter : node.parameters()) {
      inner.pattern(parameter, Kind.PARAMETER, mayRepeat);
    }
    inner.pattern(node.rest(), Kind.PARAMETER, false);
    if (node.body() instanceof Statement.Block block) {
      inner.children(block);
    } else {
      inner.check(node.body());
    }
  }

  private void classLiteral(Expression.ClassLiteral node) {
    boolean outer = strict;
    strict = true;
    if (node.name() != null) {
      Names.checkTarget(node.name(), true);
    }
    check(node.parent());
    for (Node.Member member : node.members()) {
      if (member.kind() == Node.Member.Kind.FIELD) {
        check(member.key());
        new EarlyErrors(Owner.FIELD, false, true).check(member.value());
      } else if (member.kind() == Node.Member.Kind.STATIC_BLOCK
          && member.value() instanceof Expression.Function block) {
        EarlyErrors inner = new EarlyErrors(Owner.FIELD, false, true);
        inner.reservesAwait = true;
        inner.children(block.body());
      } else {
        member(member, node.parent() != null);
      }
    }
    strict = outer;
  }

  private void member(Node.Member node, boolean derived) {
    check(node.key());
    if (node.value() instanceof Expression.Function method
        && method.form() == Expression.Function.Form.METHOD) {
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
      Names.checkTarget(name, strict);
      if (kind != null) {
        refuseIf(
            kind == Kind.PARAMETER && !mayRepeat && scope.has(name.name()),
            name,
            "Duplicate parameter '" + name.name() + "'");
        refuseIf(
            kind == Kind.LEXICAL && name.name().equals("let"),
            name,
            "'let' cannot be declared by let or const");
        declare(name, kind);
      }
    } else if (node instanceof Expression.Access access) {
      refuseIf(kind != null, access, "A property cannot be declared");
      expression(access);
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
    }
  }

  private void refuseAwait(Expression.@Nullable Identifier name) {
    if (reservesAwait && name != null && name.name().equals("await")) {
      throw Input.error(name.place(), "'await' is a reserved word in a static block");
    }
  }

  private void declare(Expression.@Nullable Identifier name, Kind kind) {
    refuseAwait(name);
    if (name != null && !scope.declare(name.name(), kind)) {
      throw Input.error(name.place(), "Identifier '" + name.name() + "' has already been declared");
    }
  }

  private void statement(Statement node) {
    if (node instanceof Statement.Variables n) {
      variables(n);
    } else if (node instanceof Statement.FunctionDeclaration n) {
      declare(
          n.function().name(),
          scope.isTop() ? Kind.VAR : strict ? Kind.LEXICAL : Kind.SLOPPY_FUNCTION);
      children(n);
    } else if (node instanceof Statement.ClassDeclaration n) {
      declare(n.definition().name(), Kind.LEXICAL);
      children(n);
    } else if (node instanceof Statement.Block
        || node instanceof Statement.Switch
        || Jumps.isLoop(node)) {
      DeclaredNames outer = scope;
      scope = new DeclaredNames(outer);
      scoped(node);
      scope = outer;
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
      children(node);
    }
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
        iteration(n.target(), !strict, n.object(), n.body());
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
      Names.checkUse(label.label(), label.place(), strict);
      jumps.enter(label, Jumps.isLoop(body));
    }
    statement(body);
    for (Statement.Labelled label : run) {
      jumps.leave(label);
    }
  }

  private void handler(Node.Catch node) {
    DeclaredNames outer = scope;
    scope = new DeclaredNames(outer);
    pattern(
        node.parameter(),
        node.parameter() instanceof Expression.Identifier ? Kind.CAUGHT : Kind.PARAMETER,
        false);
    children(node.body());
    scope = outer;
  }

  private static void refuseIf(boolean wrong, Node node, String reason) {
    if (wrong) {
      throw Input.error(node.place(), reason);
    }
  }
}
