package org.yoctocfa.syntax.internal.scope;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;

/** What the text of a sloppy {@code eval} declares in the code around it. */
public final class EvalDeclarations {
  /** A function that is declared at the top level of the text. */
  public record Hoisted(Expression.Function function, EvalVariable variable) {}

  private final Map<String, EvalVariable> variables = new LinkedHashMap<>(0);
  private final Map<String, Hoisted> functions = new LinkedHashMap<>(0);
  private final Map<Node, EvalVariable> blockVariables = new IdentityHashMap<>(0);
  final Map<Node, Binding> blockFunctions = new IdentityHashMap<>(0);

  void declare(Resolver resolver, EvalSite site, List<Statement> body) {
    Hoisting hoisting = new Hoisting(body, false);
    for (Expression.Function function : Hoisting.functions(body)) {
      FunctionScope closure = resolver.functions.create(function);
      closure.exposedAt = closure.createdAt;
      EvalVariable variable = require(resolver, site, Hoisting.name(function));
      functions.remove(variable.name());
      functions.put(variable.name(), new Hoisted(function, variable));
    }
    for (Identifier name : hoisting.variables()) {
      variables.put(name.name(), require(resolver, site, name));
    }
    for (Expression.Function function : hoisting.blockFunctions()) {
      EvalVariable variable = declare(resolver, site, Hoisting.name(function));
      if (variable != null) {
        variables.put(variable.name(), variable);
        blockVariables.put(function, variable);
      }
    }
    variables.keySet().removeAll(functions.keySet());
  }

  private static EvalVariable require(Resolver resolver, EvalSite site, Identifier name) {
    EvalVariable variable = declare(resolver, site, name);
    if (variable == null) {
      throw new SourceException(
          name.place(), "Identifier '" + name.name() + "' has already been declared");
    }
    return variable;
  }

  private static @Nullable EvalVariable declare(Resolver resolver, EvalSite site, Identifier name) {
    EvalVariable variable = site.declare(name.name());
    if (variable != null && variable.existing() != null) {
      resolver.use(variable.existing(), false);
    } else if (variable != null && variable.object() != null) {
      resolver.use(variable.object(), true);
    }
    return variable;
  }

  /** Those that start as undefined, unless they exist. */
  public Collection<EvalVariable> variables() {
    return variables.values();
  }

  public Collection<Hoisted> functions() {
    return functions.values();
  }

  /** The variable that a function in a block also sets (Annex B.3.3). */
  public @Nullable EvalVariable blockVariable(Expression.Function function) {
    return blockVariables.get(function);
  }

  /** The variable of such a function in its block. */
  public Binding blockFunction(Expression.Function function) {
    return Objects.requireNonNull(blockFunctions.get(function));
  }
}
