package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.tree.Expression.Access;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;

/** Lowers array and object patterns. */
final class Destructuring {
  private Destructuring() {}

  static void lower(Body body, Pattern pattern, Operand value) {
    int mark = body.code.mark();
    if (pattern instanceof Pattern.OfArray array) {
      array(body, array, value);
    } else {
      object(body, (Pattern.OfObject) pattern, value);
    }
    body.code.release(mark);
  }

  private static void array(Body body, Pattern.OfArray pattern, Operand iterable) {
    Code code = body.code;
    Place place = pattern.place();
    Register cursor = code.helper(place, null, "openPattern", iterable);
    boolean mayThrow = pattern.rest() != null && !isDeclaredName(body, pattern.rest());
    for (Pattern element : pattern.elements()) {
      mayThrow |= !(element instanceof Pattern.Hole) && !isDeclaredName(body, element);
    }
    if (!mayThrow) {
      elements(body, pattern, cursor);
    } else {
      JumpLabel end = new JumpLabel();
      Control.Cleanup cleanup = body.control.openCleanup();
      elements(body, pattern, cursor);
      body.control.closeCleanup();
      code.jump(place, end);
      code.handle(place, cleanup.handler(), cleanup.value());
      code.perform(place, "abandonPattern", cursor);
      code.throwValue(place, cleanup.value(), true);
      // A generator may be told to return at a yield within the pattern.
      for (Control.Exit way : cleanup.exits()) {
        code.bind(way.pad());
        code.perform(place, "closePattern", cursor);
        body.control.resume(way);
      }
      code.bind(end);
    }
    if (pattern.rest() == null) {
      code.perform(place, "closePattern", cursor);
    }
  }

  private static boolean isDeclaredName(Body body, Pattern pattern) {
    return pattern instanceof Identifier name && body.unit.scopes().declaration(name) != null;
  }

  private static void elements(Body body, Pattern.OfArray pattern, Register cursor) {
    double index = 0;
    for (Pattern element : pattern.elements()) {
      element(body, element, "patternElement", cursor, new Constant(index++));
    }
    if (pattern.rest() != null) {
      element(body, pattern.rest(), "patternRest", cursor, new Constant(index));
    }
  }

  private static void element(
      Body body, Pattern element, String helper, Operand from, Operand how) {
    Code code = body.code;
    int mark = code.mark();
    if (element instanceof Pattern.Hole) {
      code.perform(element.place(), "skipPatternElement", from, how);
    } else {
      Targets.Target target = body.targets.locateElement(element);
      body.targets.bind(element, target, code.helper(element.place(), null, helper, from, how));
    }
    code.release(mark);
  }

  private static void object(Body body, Pattern.OfObject pattern, Operand object) {
    Code code = body.code;
    List<Node.PatternProperty> properties = pattern.properties();
    if (properties.isEmpty() || !readsFirst(properties.get(0))) {
      code.perform(pattern.place(), "requireDestructurable", object);
    }
    List<Operand> taken = new ArrayList<>();
    for (Node.PatternProperty property : properties) {
      Operand key = body.targets.key(property.key());
      taken.add(key);
      int mark = code.mark();
      Targets.Target target = body.targets.locateElement(property.target());
      Register value = code.get(new Site(property.place()), null, object, key);
      body.targets.bind(property.target(), target, value);
      code.release(mark);
    }
    Pattern rest = pattern.rest();
    if (rest != null) {
      Register keys = code.temporary();
      code.emit(new Instruction.NewArray(new Site(rest.place()), keys, List.copyOf(taken)));
      element(body, rest, "otherProperties", object, keys);
    }
  }

  /** Whether nothing happens before the property is read, which fails on a nullish value anyway. */
  private static boolean readsFirst(Node.PatternProperty property) {
    Pattern target =
        property.target() instanceof Pattern.WithDefault p ? p.target() : property.target();
    return !property.key().computed() && !(target instanceof Access);
  }
}
