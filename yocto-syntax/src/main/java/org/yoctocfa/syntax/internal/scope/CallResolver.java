package org.yoctocfa.syntax.internal.scope;

import java.util.Set;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Access;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Expression.Literal;

/** Walks calls, and notes those that may evaluate code. */
final class CallResolver {
  private static final Set<String> FUNCTION_CONSTRUCTORS =
      Set.of("Function", "GeneratorFunction", "AsyncFunction", "AsyncGeneratorFunction");

  private final Resolver resolver;

  CallResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  void call(Expression.Call call) {
    resolver.result.calls.add(call.place());
    if (call.callee() instanceof Expression.Super) {
      superCall(call);
      return;
    }
    if (resolver.mode.builtIn() && call.callee() instanceof Identifier callee) {
      if (callee.name().equals("$count")) {
        resolver.result.references.put(call, resolver.useInput(Input.Kind.COUNT));
      } else if (callee.name().equals("$callee")) {
        resolver.result.references.put(call, resolver.useInput(Input.Kind.CALLEE));
      }
    }
    boolean direct =
        !resolver.mode.builtIn()
            && !call.optional()
            && call.callee() instanceof Identifier callee
            && callee.name().equals("eval");
    if (direct) {
      resolver.expressions.name((Identifier) call.callee(), true);
    } else {
      noteFunctionConstructor(call.callee());
      resolver.expressions.walkBase(call.callee());
    }
    resolver.expressions.walk(call.arguments());
    if (direct) {
      resolver.result.evalSites.put(call, EvalSite.direct(resolver, call.place()));
    }
  }

  /**
   * Notes a callee that looks like {@code Function}, or like one of its kin, which have no global
   * name.
   */
  void noteFunctionConstructor(Expression callee) {
    Expression last = callee instanceof Access access ? access.key().name() : callee;
    Object name =
        last instanceof Identifier e ? e.name() : last instanceof Literal e ? e.value() : "";
    if (name.equals("constructor")
        || (name instanceof String text && FUNCTION_CONSTRUCTORS.contains(text))) {
      mayEvaluateGlobally();
    }
  }

  void mayEvaluateGlobally() {
    resolver.evaluatesGlobally = true;
    resolver.revealGlobalObject();
  }

  /** The file keeps the strings in a variable, since each evaluation must pass the same array. */
  void taggedTemplate(Expression.TaggedTemplate template) {
    resolver.expressions.walkBase(template.tag());
    for (String cooked : template.cooked()) {
      if (cooked != null) {
        resolver.expressions.literal(cooked);
      }
    }
    resolver.result.literals.addAll(template.raw());
    Binding kept = resolver.root().parameters.hide("strings", template.place(), Binding.Kind.VAR);
    VariableUse reference = resolver.use(kept, true);
    resolver.result.references.put(template, reference);
    resolver.write(reference, template.place());
    resolver.expressions.walk(template.expressions());
  }

  private void superCall(Expression.Call call) {
    FunctionScope constructor = resolver.function().method();
    resolver.useInput(Input.Kind.CALLEE);
    resolver.useInput(Input.Kind.NEW_TARGET);
    resolver.expressions.walk(call.arguments());
    Binding self = constructor.needInput(Input.Kind.THIS);
    // Unless it is the first of the constructor's own, the call must see that this is not yet set.
    boolean first = self.writes == 0 && resolver.loops == 0 && constructor == resolver.function();
    VariableUse reference = resolver.use(self, !first);
    resolver.result.references.put(call.callee(), reference);
    resolver.write(reference, call.place());
    if (constructor.fields != null) {
      resolver.use(constructor.fields, true);
    }
  }
}
