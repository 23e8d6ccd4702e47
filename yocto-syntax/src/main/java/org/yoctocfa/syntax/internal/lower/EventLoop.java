package org.yoctocfa.syntax.internal.lower;

import java.util.List;
import java.util.function.Supplier;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;

/** Starts the library's event loop after the entry, if the program has given it anything to do. */
final class EventLoop {
  /** A program that has none of these words cannot listen for an exception of the entry itself. */
  private static final List<String> SIGNS_OF_LISTENERS =
      List.of("process", "node:process", "exit", "uncaughtException");

  private final Code code;

  private final Place end;

  EventLoop(Code code, Place script) {
    this.code = code;

    int length = script.source().text().length();
    this.end = new Place(script.source(), length, length);
  }

  /** Lowers the entry and then the loop. The value stays the entry's. */
  Operand after(List<Unit> units, Supplier<Operand> entry) {
    if (!mayListenForFailure(units)) {
      Operand value = entry.get();
      start();
      return value;
    }
    Register value = code.temporary();
    JumpLabel handler = new JumpLabel();
    JumpLabel done = new JumpLabel();
    JumpLabel outer = code.protect(handler);
    code.move(end, value, entry.get());
    code.protect(outer);
    start();
    code.jump(end, done);

    Register thrown = code.temporary();
    JumpLabel unheard = new JumpLabel();
    code.handle(end, handler, thrown);
    call(unheard, new Constant(true), thrown);
    code.move(end, value, Operand.UNDEFINED);
    code.jump(end, done);
    code.bind(unheard);
    code.throwValue(end, thrown, true);
    code.bind(done);
    return value;
  }

  private void start() {
    JumpLabel idle = new JumpLabel();
    call(idle);
    code.bind(idle);
  }

  private void call(JumpLabel ifIdle, Operand... arguments) {
    Register loop =
        code.operate(
            end, null, Primitive.GET_SLOT, new Intrinsic("afterEntry"), new Constant("run"));
    code.jumpIf(end, loop, false, ifIdle);
    code.call(end, loop, loop, Operand.UNDEFINED, arguments);
  }

  private static boolean mayListenForFailure(List<Unit> units) {
    for (Unit unit : units) {
      if (unit.module().file.mentions().computedRequest()) {
        return true;
      }
      for (String word : SIGNS_OF_LISTENERS) {
        if (unit.scopes().mentionsGlobal(word)) {
          return true;
        }
      }
    }
    return false;
  }
}
