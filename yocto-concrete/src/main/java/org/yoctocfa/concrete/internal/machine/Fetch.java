package org.yoctocfa.concrete.internal.machine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Operand;

/** Reads one operand. One class for all three kinds keeps the read free of dispatch. */
final class Fetch {
  private final int register;
  private final Operand operand;
  private @Nullable Object constant;

  Fetch(Operand operand) {
    this.operand = operand;
    this.register = operand instanceof Operand.Register named ? named.index() : -1;
    this.constant = operand instanceof Operand.Constant known ? known.value() : null;
  }

  static Fetch[] all(List<Operand> operands) {
    Fetch[] all = new Fetch[operands.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = new Fetch(operands.get(i));
    }
    return all;
  }

  static Object[] readAll(Fetch[] operands, Frame frame) {
    if (operands.length == 0) {
      return JsObject.NOTHING;
    }
    Object[] values = new Object[operands.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = operands[i].read(frame);
    }
    return values;
  }

  Object read(Frame frame) {
    return register >= 0 ? frame.registers[register] : fixed(frame);
  }

  private Object fixed(Frame frame) {
    return constant != null ? constant : intrinsic(frame);
  }

  private Object intrinsic(Frame frame) {
    constant = frame.code.realm.intrinsic(((Operand.Intrinsic) operand).name());
    return constant;
  }
}
