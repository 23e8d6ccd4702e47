package org.yoctocfa.syntax.internal.lower;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.scope.Binding;
import org.yoctocfa.syntax.internal.scope.PrivateElement;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node.Member;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** Lowers the uses of private names, and what a class does to bring them about. */
final class PrivateElements {
  private final Body body;
  private final Code code;

  PrivateElements(Body body) {
    this.body = body;
    this.code = body.code;
  }

  /** Makes the keys, the methods and the accessors, for one evaluation of a class. */
  void declare(List<Member> members) {
    Set<Binding> keys = new HashSet<>();
    int mark = code.mark();
    for (Member member : members) {
      if (!member.isPrivate()) {
        continue;
      }
      Place place = member.place();
      PrivateElement element = elementOf(member);
      if (keys.add(element.key())) {
        Register key = code.temporary();
        code.emit(
            new Instruction.NewObject(new Site(place), key, new Constant(Nullish.NULL), List.of()));
        body.variables.initialize(place, element.key(), key);
      }
      if (!element.isField() && member.value() instanceof Expression.Function function) {
        String prefix =
            member.kind() == Member.Kind.GETTER
                ? "get "
                : member.kind() == Member.Kind.SETTER ? "set " : "";
        Operand name = new Constant(prefix + element.name());
        body.variables.initialize(
            place, element.function(member), Functions.closure(body, function, name, null));
      }
      code.release(mark);
    }
  }

  /** Marks an object as having the private methods of a class, if there are any. */
  void brand(List<Member> members, boolean isStatic, Operand self, boolean checked) {
    for (Member member : members) {
      if (member.isPrivate() && member.isStatic() == isStatic && !member.initializes()) {
        add(member, self, new Constant(true), checked);
        return;
      }
    }
  }

  /**
   * If {@code checked}, the object may be an old one, which a parent's constructor has returned.
   */
  void add(Member member, Operand self, Operand value, boolean checked) {
    Place place = member.place();
    PrivateElement element = elementOf(member);
    int mark = code.mark();
    Operand key = key(place, element);
    if (checked) {
      String what = element.isField() ? element.name() : "private methods";
      require(
          place,
          element,
          self,
          key,
          false,
          "Cannot initialize " + what + " twice on the same object");
    }
    code.perform(place, Primitive.SET_PRIVATE, self, new Constant(element.slot()), key, value);
    code.release(mark);
  }

  Operand has(Expression.PrivateIn test) {
    Place place = test.place();
    PrivateElement element = body.unit.scopes().privateElement(test.name());
    Operand object = body.expressions.value(test.object());
    String message =
        "Cannot use 'in' operator to search for '" + element.name() + "' in a primitive";
    code.require(place, UnaryOperator.IS_OBJECT, object, true, Fault.OTHER_TYPE_ERROR, message);
    return has(place, element, object, key(place, element));
  }

  Operand read(Place place, Operand object, PrivateElement element, @Nullable Register hint) {
    Register target = code.orTemporary(hint);
    // The target may be one of the registers that were just freed, the object's among them.
    int mark = code.mark();
    while (object instanceof Register held && code.mark() <= held.index()) {
      code.temporary();
    }
    Operand key = key(place, element);
    require(place, element, object, key, true, lacking("read", "from", element));
    if (element.isField()) {
      code.operate(place, target, Primitive.GET_PRIVATE, object, new Constant(element.slot()), key);
    } else if (element.method() != null) {
      code.move(place, target, body.variables.read(place, element.method(), null));
    } else if (element.getter() != null) {
      code.call(place, target, body.variables.read(place, element.getter(), null), object);
    } else {
      code.fail(
          place, Fault.OTHER_TYPE_ERROR, "'" + element.name() + "' was defined without a getter");
    }
    code.release(mark);
    return target;
  }

  void write(Place place, Operand object, PrivateElement element, Operand value) {
    int mark = code.mark();
    Operand key = key(place, element);
    require(place, element, object, key, true, lacking("write", "to", element));
    if (element.isField()) {
      code.perform(place, Primitive.SET_PRIVATE, object, new Constant(element.slot()), key, value);
    } else if (element.setter() != null) {
      code.call(place, null, body.variables.read(place, element.setter(), null), object, value);
    } else if (element.method() != null) {
      code.fail(
          place, Fault.OTHER_TYPE_ERROR, "Private method '" + element.name() + "' is not writable");
    } else {
      code.fail(
          place, Fault.OTHER_TYPE_ERROR, "'" + element.name() + "' was defined without a setter");
    }
    code.release(mark);
  }

  private static String lacking(String verb, String preposition, PrivateElement element) {
    return "Cannot "
        + verb
        + " private member "
        + element.name()
        + " "
        + preposition
        + " an object whose class did not declare it";
  }

  private void require(
      Place place,
      PrivateElement element,
      Operand object,
      Operand key,
      boolean present,
      String message) {
    JumpLabel passed = new JumpLabel();
    code.jumpIf(place, has(place, element, object, key), present, passed);
    code.fail(place, Fault.OTHER_TYPE_ERROR, message);
    code.bind(passed);
  }

  private Register has(Place place, PrivateElement element, Operand object, Operand key) {
    return code.operate(
        place, null, Primitive.HAS_PRIVATE, object, new Constant(element.slot()), key);
  }

  private Operand key(Place place, PrivateElement element) {
    return body.variables.read(place, element.key(), null);
  }

  PrivateElement elementOf(Member member) {
    return body.unit.scopes().privateElement(Objects.requireNonNull(member.key()).name());
  }
}
