package org.yoctocfa.syntax.internal.scope;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.scope.Assignments.Join;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Access;
import org.yoctocfa.syntax.internal.tree.Expression.ClassLiteral;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Expression.Literal;
import org.yoctocfa.syntax.internal.tree.Expression.Logical;
import org.yoctocfa.syntax.internal.tree.Expression.ObjectLiteral;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Node.Member;
import org.yoctocfa.syntax.internal.tree.Pattern;

/** Walks expressions and patterns, in the order of their evaluation. */
final class ExpressionResolver {
  private final Resolver resolver;

  /** The operand in hand, if its value is only looked at, as in {@code x instanceof Function}. */
  private @Nullable Expression harmless;

  ExpressionResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  void walk(@Nullable Expression expression) {
    if (expression instanceof Identifier e) {
      name(e, true);
      if (e.name().equals("eval") || (e.name().equals("Function") && e != harmless)) {
        resolver.calls.mayEvaluateGlobally();
      }
    } else if (expression instanceof Literal e) {
      literal(e.value());
      if (e.value().equals("eval")) {
        resolver.calls.mayEvaluateGlobally();
      }
    } else if (expression instanceof Access e) {
      if (e.key().name() instanceof Literal key && key.value().equals("prototype")) {
        harmless = e.object();
      }
      if (!readsArguments(e)) {
        walk(e.object());
      }
      key(e.key());
    } else if (expression instanceof Expression.Call e) {
      resolver.calls.call(e);
    } else if (expression instanceof Expression.Binary e) {
      walk(e.left());
      harmless = e.right();
      walk(e.right());
    } else if (expression instanceof Expression.Assignment e) {
      assignment(e);
    } else if (expression instanceof Expression.This e) {
      resolver.result.references.put(e, resolver.useInput(Input.Kind.THIS));
    } else if (expression instanceof Logical e) {
      Join end = resolver.flow.join();
      condition(e, end, end);
      end.resume();
    } else if (expression instanceof Expression.Unary e) {
      unary(e);
    } else if (expression instanceof Expression.Function e) {
      resolver.functions.expression(e, null);
    } else if (expression instanceof Expression.Conditional e) {
      Join end = resolver.flow.join();
      Join otherwise = assumeTrue(e.test());
      walk(e.consequent());
      end.arrive();
      otherwise.resume();
      walk(e.alternate());
      end.merge();
    } else if (expression instanceof Expression.Update e) {
      write(e.target(), locate(e.target(), true));
    } else if (expression instanceof Expression.New e) {
      resolver.result.calls.add(e.place());
      resolver.calls.noteFunctionConstructor(e.callee());
      walk(e.callee());
      walk(e.arguments());
    } else if (expression instanceof Expression.ArrayLiteral e) {
      walk(e.elements());
    } else if (expression instanceof ObjectLiteral e) {
      object(e);
    } else if (expression instanceof Expression.Sequence e) {
      walk(e.expressions());
    } else if (expression instanceof Expression.Template e) {
      resolver.result.literals.addAll(e.strings());
      walk(e.expressions());
    } else if (expression instanceof Expression.Spread e) {
      walk(e.argument());
    } else if (expression instanceof Expression.PrivateName e) {
      resolver.usePrivate(e);
    } else if (expression instanceof Expression.PrivateIn e) {
      walk(e.object());
      resolver.usePrivate(e.name());
    } else if (expression instanceof Expression.TaggedTemplate e) {
      resolver.calls.taggedTemplate(e);
    } else if (expression instanceof Expression.ImportCall e) {
      walk(e.specifier());
      walk(e.options());
      resolver.revealGlobalObject();
    } else if (expression instanceof Expression.Await e) {
      walk(e.argument());
    } else if (expression instanceof Expression.Yield e) {
      walk(e.argument());
    } else if (expression instanceof Expression.Chain e) {
      Join skipped = resolver.flow.here();
      walk(e.expression());
      skipped.resume();
    } else if (expression instanceof ClassLiteral e) {
      resolver.classes.classLiteral(e, false);
    } else if (expression instanceof Expression.NewTarget e) {
      resolver.result.references.put(e, resolver.useInput(Input.Kind.NEW_TARGET));
    } else if (expression instanceof Expression.Super e) {
      resolver.result.references.put(e, resolver.useInput(Input.Kind.THIS));
      resolver.use(Objects.requireNonNull(resolver.function().method().home), true);
    }
  }

  void walk(List<Expression> expressions) {
    for (Expression expression : expressions) {
      walk(expression);
    }
  }

  void key(Node.@Nullable Key key) {
    if (key != null) {
      walk(key.name());
    }
  }

  void literal(Object value) {
    if (value instanceof Double || value instanceof String) {
      resolver.result.literals.add(value);
    }
  }

  @Nullable VariableUse name(Identifier name, boolean reads) {
    VariableUse reference = resolver.use(name, reads);
    if (reference != null && isArguments(reference.binding)) {
      reference.binding.owner().argumentsEscape = true;
    }
    return reference;
  }

  private static boolean isArguments(Binding binding) {
    return binding == binding.owner().input(Input.Kind.ARGUMENTS);
  }

  /** Takes {@code arguments.length} and {@code arguments[i]}, which let no alias out. */
  private boolean readsArguments(Access access) {
    if (!(access.object() instanceof Identifier name && name.name().equals("arguments"))) {
      return false;
    }
    if (access.key().isPrivate() || resolver.hasObjectScopes) {
      return false;
    }
    VariableUse reference = resolver.use(name, true);
    if (reference != null && isArguments(reference.binding)) {
      reference.takesLength =
          access.key().name() instanceof Literal key && key.value().equals("length");
      // A getter that the object inherits would be handed the object itself.
      reference.binding.owner().argumentsEscape |= !reference.takesLength;
    }
    return true;
  }

  /** Walks an expression whose object, if it has one, is changed or handed on. */
  void walkBase(Expression expression) {
    if (expression instanceof Access access) {
      walk(access.object());
      key(access.key());
    } else if (expression instanceof Expression.Chain chain) {
      Join skipped = resolver.flow.here();
      walkBase(chain.expression());
      skipped.resume();
    } else {
      walk(expression);
    }
  }

  private void unary(Expression.Unary unary) {
    if (unary.operator().equals("delete")) {
      if (unary.argument() instanceof Identifier) {
        resolver.revealGlobalObject();
      }
      walkBase(unary.argument());
    } else if (unary.operator().equals("-")
        && unary.argument() instanceof Literal literal
        && literal.value() instanceof Double number) {
      literal(number);
      literal(-number);
    } else {
      walk(unary.argument());
    }
  }

  private void object(ObjectLiteral literal) {
    Binding home = null;
    resolver.enter();
    for (Member member : literal.members()) {
      key(member.key());
      if (member.value() instanceof Expression.Function method
          && method.form() == Expression.Function.Form.METHOD) {
        if (home == null) {
          home = resolver.scope.hide("home", literal.place(), Binding.Kind.PART);
        }
        resolver.functions.expression(method, home);
      } else {
        walk(member.value());
      }
    }
    resolver.leave(literal);
  }

  /** Walks a test and goes on where it is true. Returns where it is false. */
  Join assumeTrue(Expression test) {
    Join ifTrue = resolver.flow.join();
    Join ifFalse = resolver.flow.join();
    condition(test, ifTrue, ifFalse);
    ifTrue.resume();
    return ifFalse;
  }

  private void condition(Expression test, Join ifTrue, Join ifFalse) {
    if (test instanceof Logical e) {
      Join right = resolver.flow.join();
      switch (e.operator()) {
        case "&&" -> condition(e.left(), right, ifFalse);
        case "||" -> condition(e.left(), ifTrue, right);
        default -> {
          walk(e.left());
          noteTested(e.left());
          ifTrue.arrive();
          ifFalse.arrive();
          right.arrive();
        }
      }
      right.resume();
      condition(e.right(), ifTrue, ifFalse);
    } else if (test instanceof Expression.Unary e && e.operator().equals("!")) {
      condition(e.argument(), ifFalse, ifTrue);
    } else {
      walk(test);
      if (ifTrue != ifFalse) {
        noteTested(test);
      }
      ifTrue.arrive();
      if (!(test instanceof Literal literal && literal.value().equals(true))) {
        ifFalse.arrive();
      }
    }
  }

  private void noteTested(Expression test) {
    if (test instanceof Expression.Binary comparison && comparison.operator().endsWith("=")) {
      noteTested(comparison.left());
      noteTested(comparison.right());
    } else if (test instanceof Expression.Unary typeOf && typeOf.operator().equals("typeof")) {
      noteTested(typeOf.argument());
    } else {
      VariableUse use = resolver.result.reference(test);
      if (use != null && use.through != null && !resolver.mode.heapLocals()) {
        resolver.function().tested.add(use.binding);
      }
    }
  }

  private void assignment(Expression.Assignment assignment) {
    Pattern target = assignment.target();
    String operator = assignment.operator();
    VariableUse reference = locate(target, !operator.equals("="));
    boolean logical = operator.equals("&&=") || operator.equals("||=") || operator.equals("??=");
    Join skipped = logical ? resolver.flow.here() : null;
    walk(assignment.value());
    write(target, reference);
    if (reference != null) {
      resolver.functions.exposeOnlyNow(operator.equals("=") ? assignment.value() : null);
    }
    destructure(target, false);
    if (skipped != null) {
      skipped.resume();
    }
  }

  /** Walks what a target evaluates before its value is known. */
  private @Nullable VariableUse locate(Pattern target, boolean reads) {
    if (target instanceof Access access) {
      walkBase(access);
    } else if (target instanceof Pattern.OfCall call) {
      walk(call.call());
    }
    return target instanceof Identifier name ? name(name, reads) : null;
  }

  private void write(Pattern target, @Nullable VariableUse reference) {
    if (reference != null) {
      resolver.write(reference, target.place());
    }
  }

  /** Walks a pattern that gets a value: its first, if it {@code initializes}. */
  void bind(@Nullable Pattern pattern, boolean initializes) {
    if (pattern == null) {
      return;
    }
    Pattern target = pattern instanceof Pattern.WithDefault p ? p.target() : pattern;
    VariableUse reference = initializes ? null : locate(target, false);
    if (pattern instanceof Pattern.WithDefault p) {
      Join skipped = resolver.flow.here();
      walk(p.fallback());
      skipped.resume();
    }
    if (initializes && target instanceof Identifier name) {
      resolver.initialize(name);
    }
    write(target, reference);
    destructure(target, initializes);
  }

  private void destructure(Pattern pattern, boolean initializes) {
    if (pattern instanceof Pattern.OfArray p) {
      for (Pattern element : p.elements()) {
        bind(element, initializes);
      }
      bind(p.rest(), initializes);
    } else if (pattern instanceof Pattern.OfObject p) {
      for (Node.PatternProperty property : p.properties()) {
        key(property.key());
        bind(property.target(), initializes);
      }
      bind(p.rest(), initializes);
    }
  }
}
