package org.yoctocfa.syntax.internal.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Declares what a body or a block hoists, before its statements are walked. */
final class Declarations {
  private final Resolver resolver;

  /** The variables that functions in blocks also set, in sloppy code. */
  private final Map<Node, Binding> blockVariables = new IdentityHashMap<>();

  Declarations(Resolver resolver) {
    this.resolver = resolver;
  }

  /**
   * Declares the variables of the present function's body. Unless {@code apart}, a {@code var} or a
   * function with a parameter's name is that parameter.
   */
  void body(List<Statement> body, boolean apart) {
    FunctionScope function = resolver.function();
    Hoisting hoisting = new Hoisting(body, function.isStrict());
    lexical(body);
    List<Expression.Function> functions = Hoisting.functions(body);
    for (Expression.Function hoisted : functions) {
      Identifier name = Hoisting.name(hoisted);
      if (apart || !function.parameters.names.containsKey(name.name())) {
        resolver.declare(name, function.isEntry ? Binding.Kind.GLOBAL : Binding.Kind.LET);
      }
    }
    for (Identifier name : hoisting.variables()) {
      variable(name, apart);
    }
    for (Expression.Function inBlock : hoisting.blockFunctions()) {
      Identifier name = Hoisting.name(inBlock);
      if (!function.parameters.names.containsKey(name.name())) {
        blockVariables.put(inBlock, variable(name, apart));
      }
    }
    hoist(functions);
  }

  private Binding variable(Identifier name, boolean apart) {
    FunctionScope function = resolver.function();
    Binding known = resolver.lookUp(name.name());
    if (known == null || known.owner() != function || known == function.ownName) {
      return resolver.declare(name, function.isEntry ? Binding.Kind.GLOBAL : Binding.Kind.VAR);
    }
    if (!apart || function.body.names.containsKey(name.name())) {
      return known;
    }
    function.argumentsEscape |= known == function.input(Input.Kind.ARGUMENTS);
    resolver.use(known, true);
    Binding copy = resolver.declare(name, Binding.Kind.LET);
    function.body.copies.add(new Scope.Copy(known, copy));
    resolver.flow.assume(copy);
    return copy;
  }

  /** Declares the variables of a block, in the present scope. */
  void block(List<Statement> body) {
    lexical(body);
    List<Expression.Function> functions = Hoisting.functions(body);
    for (Expression.Function function : functions) {
      Binding binding = resolver.declare(Hoisting.name(function), Binding.Kind.LET);
      binding.lexical = true;
      // One name in the text is one variable in a report.
      binding.declared &= !blockVariables.containsKey(function);
    }
    hoist(functions);
  }

  @Nullable Binding blockVariable(Expression.Function function) {
    return blockVariables.get(function);
  }

  void lexical(List<Statement> body) {
    for (Statement statement : body) {
      Binding.Kind kind =
          statement instanceof Statement.Variables variables
                  && variables.kind() == Statement.Variables.Kind.CONST
              ? Binding.Kind.CONST
              : Binding.Kind.LET;
      for (Identifier name : Hoisting.lexicalNames(statement)) {
        resolver.declare(name, kind).lexical = true;
      }
    }
  }

  /** Of several functions with one name, only the last is ever made. */
  private void hoist(List<Expression.Function> functions) {
    Scope scope = resolver.scope;
    Map<String, Expression.Function> last = new HashMap<>();
    for (Expression.Function function : functions) {
      last.put(Hoisting.name(function).name(), function);
    }
    List<Exposure> throughArguments = new ArrayList<>(0);
    for (Expression.Function function : functions) {
      Identifier name = Hoisting.name(function);
      FunctionScope closure = resolver.functions.create(function);
      if (last.get(name.name()) != function) {
        continue;
      }
      Binding binding = Objects.requireNonNull(resolver.lookUp(name.name()));
      boolean replacesParameter = !scope.names.containsKey(name.name());
      scope.hoisted.add(new Scope.Hoisted(function, binding, replacesParameter));
      Exposure exposure = new Exposure();
      exposure.reach(closure.exposure);
      binding.exposure = exposure;
      if (binding.kind() == Binding.Kind.GLOBAL) {
        resolver.globalObject.reach(exposure);
      } else if (replacesParameter) {
        binding.writes++;
        throughArguments.add(exposure);
      }
      resolver.flow.assume(binding);
    }
    for (Exposure exposure : throughArguments) {
      resolver.expose(exposure, null);
    }
  }
}
