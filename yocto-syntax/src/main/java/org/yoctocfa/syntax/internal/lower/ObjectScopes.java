package org.yoctocfa.syntax.internal.lower;

import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.scope.ObjectScope;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;

/**
 * Lowers the names that may mean a property: inside {@code with}, or beside a sloppy {@code eval}.
 */
final class ObjectScopes {
  private ObjectScopes() {}

  /**
   * A name, and the object that has it; undefined if none has, so that it means its variable.
   *
   * @param receiver the {@code this} of a call, which only a {@code with} gives
   */
  record Name(Identifier name, Register holder, Operand receiver) implements Targets.Target {}

  static boolean mayHide(Body body, Expression expression) {
    return expression instanceof Identifier name
        && !body.unit.scopes().objectScopes(name).isEmpty();
  }

  static Name locate(Body body, Identifier name) {
    Code code = body.code;
    Place place = name.place();
    Operand key = new Constant(name.name());
    Register holder = code.temporary();
    Register receiver = code.temporary();
    JumpLabel found = new JumpLabel();
    int mark = code.mark();
    for (ObjectScope scope : body.unit.scopes().objectScopes(name)) {
      JumpLabel next = new JumpLabel();
      Operand object = body.variables.read(place, scope.object(), null);
      code.jumpIf(place, code.binary(place, null, BinaryOperator.IN, key, object), false, next);
      if (scope.isWith()) {
        code.jumpIf(place, code.helper(place, null, "isUnscopable", object, key), true, next);
      }
      code.move(place, holder, object);
      code.move(place, receiver, scope.isWith() ? object : Operand.UNDEFINED);
      code.jump(place, found);
      code.bind(next);
      code.release(mark);
    }
    code.move(place, holder, Operand.UNDEFINED);
    code.move(place, receiver, Operand.UNDEFINED);
    code.bind(found);
    return new Name(name, holder, receiver);
  }

  /** If it is {@code optional}, as under {@code typeof}, the name need not exist. */
  static Register read(Body body, Name target, boolean optional) {
    Code code = body.code;
    Identifier name = target.name();
    Place place = name.place();
    Register value = code.temporary();
    JumpLabel variable = unlessHeld(code, target);
    JumpLabel end = new JumpLabel();
    code.get(new Site(place), value, target.holder(), new Constant(name.name()));
    code.jump(place, end);
    code.bind(variable);
    code.move(place, value, body.variables.readVariable(name, optional, value));
    code.bind(end);
    return value;
  }

  static void write(Body body, Name target, Operand value) {
    Code code = body.code;
    Place place = target.name().place();
    Constant key = new Constant(target.name().name());
    JumpLabel variable = unlessHeld(code, target);
    JumpLabel end = new JumpLabel();
    if (body.scope.isStrict()) {
      JumpLabel present = new JumpLabel();
      code.jumpIf(
          place, code.binary(place, null, BinaryOperator.IN, key, target.holder()), true, present);
      code.fail(place, Fault.OTHER_REFERENCE_ERROR, key.value() + " is not defined");
      code.bind(present);
    }
    code.emit(new Instruction.Put(new Site(place), target.holder(), key, value));
    code.jump(place, end);
    code.bind(variable);
    body.variables.write(target.name(), value);
    code.bind(end);
  }

  static Register delete(Body body, Place place, Identifier name) {
    Code code = body.code;
    Name target = locate(body, name);
    Register result = code.temporary();
    JumpLabel variable = unlessHeld(code, target);
    JumpLabel end = new JumpLabel();
    code.emit(
        new Instruction.Delete(
            new Site(place), result, target.holder(), new Constant(name.name())));
    code.jump(place, end);
    code.bind(variable);
    code.move(place, result, body.targets.deleteVariable(place, name));
    code.bind(end);
    return result;
  }

  /** Goes on if an object has the name. Returns where it goes if none has. */
  private static JumpLabel unlessHeld(Code code, Name target) {
    JumpLabel variable = new JumpLabel();
    code.jumpIf(
        target.name().place(), UnaryOperator.TYPEOF_UNDEFINED, target.holder(), true, variable);
    return variable;
  }
}
