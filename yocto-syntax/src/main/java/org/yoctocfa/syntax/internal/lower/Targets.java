package org.yoctocfa.syntax.internal.lower;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.scope.Binding;
import org.yoctocfa.syntax.internal.scope.PrivateElement;
import org.yoctocfa.syntax.internal.scope.VariableUse;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Access;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;

/** Lowers what the standard calls references: reading, assigning and deleting through them. */
final class Targets {
  private final Body body;

  /** A name, a pattern or a property, with all that it evaluates before it is read or written. */
  sealed interface Target
      permits Whole, Property, SuperProperty, PrivateProperty, Slot, ObjectScopes.Name {}

  private record Whole(Pattern pattern) implements Target {}

  record Property(Place place, Operand object, Operand key) implements Target {}

  record SuperProperty(Place place, Operand home, Operand key, Operand self) implements Target {}

  record PrivateProperty(Place place, Operand object, PrivateElement element) implements Target {}

  private record Slot(Place place, Operand object, Operand name) implements Target {}

  Targets(Body body) {
    this.body = body;
  }

  /** Evaluates a target, which must stay the same while the text up to {@code end} is. */
  Target locate(Pattern pattern, int end) {
    if (pattern instanceof Identifier name && ObjectScopes.mayHide(body, name)) {
      return ObjectScopes.locate(body, name);
    }
    if (pattern instanceof Pattern.OfCall target) {
      body.expressions.effect(target.call());
      body.code.fail(
          target.place(), Fault.OTHER_REFERENCE_ERROR, "Invalid left-hand side in assignment");
      return new Property(target.place(), Operand.UNDEFINED, Operand.UNDEFINED);
    }
    if (!(pattern instanceof Access access)) {
      return new Whole(pattern);
    }
    Place place = access.place();
    Operand object = body.expressions.held(access.object(), end);
    if (access.optional()) {
      body.expressions.skipChainIfNullish(place, object);
    }
    if (access.key().isPrivate()) {
      return new PrivateProperty(
          place, object, body.unit.scopes().privateElement(access.key().name()));
    }
    Operand slot = body.unit.builtIn() ? LibrarySyntax.slot(access.key()) : null;
    if (slot != null) {
      return new Slot(place, object, slot);
    }
    Operand key =
        !access.key().computed() && access.key().name() instanceof Expression.Literal name
            ? new Constant(name.value())
            : body.expressions.held(access.key().name(), end);
    if (access.object() instanceof Expression.Super) {
      Binding home = Objects.requireNonNull(body.scope.method().home());
      return new SuperProperty(place, body.variables.read(place, home, null), key, object);
    }
    return new Property(place, object, key);
  }

  Operand read(Target target, @Nullable Register hint) {
    Code code = body.code;
    if (target instanceof Property t) {
      return code.get(new Site(t.place()), hint, t.object(), t.key());
    } else if (target instanceof Slot t) {
      return code.operate(t.place(), hint, Primitive.GET_SLOT, t.object(), t.name());
    } else if (target instanceof SuperProperty t) {
      return code.helper(t.place(), hint, "superGet", t.home(), t.key(), t.self());
    } else if (target instanceof PrivateProperty t) {
      return new PrivateElements(body).read(t.place(), t.object(), t.element(), hint);
    } else if (target instanceof ObjectScopes.Name t) {
      return ObjectScopes.read(body, t, false);
    }
    return body.variables.read((Identifier) ((Whole) target).pattern(), false, hint);
  }

  private void write(Target target, Operand value) {
    Code code = body.code;
    if (target instanceof Property t) {
      code.emit(new Instruction.Put(new Site(t.place()), t.object(), t.key(), value));
    } else if (target instanceof Slot t) {
      code.perform(t.place(), Primitive.SET_SLOT, t.object(), t.name(), value);
    } else if (target instanceof SuperProperty t) {
      Operand strict = new Constant(body.scope.isStrict());
      code.perform(t.place(), "superPut", t.home(), t.key(), value, t.self(), strict);
    } else if (target instanceof PrivateProperty t) {
      new PrivateElements(body).write(t.place(), t.object(), t.element(), value);
    } else if (target instanceof ObjectScopes.Name t) {
      ObjectScopes.write(body, t, value);
    } else if (target instanceof Whole t && t.pattern() instanceof Identifier name) {
      body.variables.write(name, value);
    } else if (target instanceof Whole t) {
      Destructuring.lower(body, t.pattern(), value);
    }
  }

  private @Nullable Register destination(Pattern pattern) {
    return pattern instanceof Identifier name && !ObjectScopes.mayHide(body, name)
        ? body.variables.destination(name)
        : null;
  }

  /** Gives a value to a pattern. It must not be in the register of one of its variables. */
  void bind(Pattern pattern, Operand value) {
    int mark = body.code.mark();
    bind(pattern, locateElement(pattern), value);
    body.code.release(mark);
  }

  /** Evaluates the target of a pattern that may have a default. */
  Target locateElement(Pattern pattern) {
    Pattern target = pattern instanceof Pattern.WithDefault p ? p.target() : pattern;
    return locate(target, pattern.place().end());
  }

  void bind(Pattern pattern, Target target, Operand given) {
    Operand value = given;
    if (pattern instanceof Pattern.WithDefault p) {
      Code code = body.code;
      Place place = p.place();
      Register chosen = code.move(place, code.temporary(), given);
      JumpLabel present = new JumpLabel();
      code.jumpIf(place, UnaryOperator.TYPEOF_UNDEFINED, chosen, false, present);
      code.move(place, chosen, source(place, p.target(), p.fallback(), chosen));
      code.bind(present);
      value = chosen;
    }
    write(target, value);
  }

  /** Evaluates what is assigned. An anonymous function is named after a name not in parentheses. */
  private Operand source(Place whole, Pattern target, Expression value, @Nullable Register hint) {
    return target instanceof Identifier name && name.place().start() == whole.start()
        ? body.expressions.named(value, new Constant(name.name()), hint)
        : body.expressions.value(value, hint);
  }

  /** Lowers {@code pattern = expression}. */
  Operand assign(Place place, Pattern pattern, Expression expression) {
    Target target = locate(pattern, place.end());
    Operand value;
    if (target instanceof Property to
        && expression instanceof Access from
        && pattern instanceof Access written
        && isCopy(written, from)) {
      // One register for both keys lets an analysis see that they are the same.
      Operand object = body.expressions.value(from.object());
      Operand key = body.shown(from.key().name(), to.key());
      value = body.shown(from, read(new Property(from.place(), object, key), null));
    } else {
      value = source(place, pattern, expression, destination(pattern));
    }
    if (pattern instanceof Pattern.OfArray || pattern instanceof Pattern.OfObject) {
      value = body.variables.keep(value, place, place.start(), pattern.place().end());
    }
    write(target, value);
    return value;
  }

  /** Whether it is {@code to[k] = from[k]}, where nothing can change {@code k} in between. */
  private boolean isCopy(Access to, Access from) {
    return to.key().name() instanceof Identifier key
        && from.key().name() instanceof Identifier same
        && key.name().equals(same.name())
        && body.unit.scopes().reference(key) != null
        && !ObjectScopes.mayHide(body, key)
        && !(from.object() instanceof Expression.Super)
        && body.unit.scopes().reference(from.object()) != null;
  }

  Operand assignment(Expression.Assignment node) {
    Place place = node.place();
    Pattern pattern = node.target();
    if (node.operator().equals("=")) {
      return assign(place, pattern, node.value());
    }
    Code code = body.code;
    String operator = node.operator().substring(0, node.operator().length() - 1);
    Target target = locate(pattern, place.end());
    Operand old = body.shown(pattern, read(target, null));
    if (!operator.equals("&&") && !operator.equals("||") && !operator.equals("??")) {
      Operand left = body.variables.keep(old, place, pattern.place().end(), place.end());
      Operand right = body.expressions.value(node.value());
      Register value =
          code.binary(place, destination(pattern), BinaryOperator.spelled(operator), left, right);
      write(target, value);
      return value;
    }
    JumpLabel kept = new JumpLabel();
    JumpLabel end = new JumpLabel();
    Register result = code.temporary();
    if (operator.equals("??")) {
      code.jumpIf(place, UnaryOperator.IS_NULLISH, old, false, kept);
    } else {
      code.jumpIf(place, old, operator.equals("||"), kept);
    }
    write(target, code.move(place, result, source(place, pattern, node.value(), result)));
    code.jump(place, end);
    code.bind(kept);
    code.move(place, result, old);
    code.bind(end);
    return result;
  }

  /** Lowers {@code ++} and {@code --}. Returns the new number, or the old one if asked. */
  Operand update(Expression.Update node, boolean givesOld) {
    Code code = body.code;
    Place place = node.place();
    Target target = locate(node.target(), place.end());
    Operand old = body.shown(node.target(), read(target, null));
    if (givesOld) {
      old = code.unary(place, null, UnaryOperator.TO_NUMERIC, old);
    }
    UnaryOperator step =
        node.operator().equals("++") ? UnaryOperator.INCREMENT : UnaryOperator.DECREMENT;
    Register value = code.unary(place, destination(node.target()), step, old);
    write(target, value);
    return givesOld ? old : value;
  }

  Operand delete(Place place, Expression argument) {
    Code code = body.code;
    if (argument instanceof Identifier name) {
      return ObjectScopes.mayHide(body, name)
          ? ObjectScopes.delete(body, place, name)
          : deleteVariable(place, name);
    }
    if (argument instanceof Expression.Chain chain) {
      Register result = code.temporary();
      JumpLabel outer = body.expressions.startChain();
      code.move(place, result, delete(place, chain.expression()));
      body.expressions.endChain(place, outer, new Constant(true), result);
      return result;
    }
    if (!(argument instanceof Access access)) {
      body.expressions.effect(argument);
    } else if (locate(access, place.end()) instanceof Property property) {
      return delete(place, property.object(), key(place, property.key()));
    } else {
      code.fail(place, Fault.OTHER_REFERENCE_ERROR, "Unsupported reference to 'super'");
    }
    return new Constant(true);
  }

  Operand deleteVariable(Place place, Identifier name) {
    VariableUse reference = body.unit.scopes().reference(name);
    return reference == null || reference.binding().kind() == Binding.Kind.GLOBAL
        ? delete(place, new Intrinsic("globalThis"), new Constant(name.name()))
        : new Constant(false);
  }

  private Operand delete(Place place, Operand object, Operand key) {
    Register result = body.code.temporary();
    body.code.emit(new Instruction.Delete(new Site(place), result, object, key));
    return result;
  }

  /** Evaluates a property name to a primitive, which no later code changes. */
  Operand key(Node.Key key) {
    if (!key.computed() && key.name() instanceof Expression.Literal name) {
      return new Constant(name.value());
    }
    return key(Code.before(key.name()), body.expressions.value(key.name()));
  }

  private Operand key(Place place, Operand value) {
    return value instanceof Register
        ? body.code.unary(place, null, UnaryOperator.TO_KEY, value)
        : value;
  }
}
