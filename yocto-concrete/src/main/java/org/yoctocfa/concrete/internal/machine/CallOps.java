package org.yoctocfa.concrete.internal.machine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.NativeFunction;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/** The ops that call a function, in JavaScript or in Java. */
final class CallOps {
  private CallOps() {}

  static final class Call extends Op {
    private final Instruction.Call call;
    private final Fetch callee;
    private final Fetch receiver;
    private final Fetch[] arguments;
    private final boolean spread;

    Call(Instruction.Call call) {
      super(call);
      this.call = call;
      callee = new Fetch(call.callee());
      receiver = new Fetch(call.receiver());
      arguments = Fetch.all(call.arguments());
      spread = call.spread();
    }

    @Override
    Op run(Frame frame) {
      Object value = callee.read(frame);
      if (!(value instanceof JsFunction function)) {
        String name = call.written() ? CalleeText.of(call) : ErrorMessages.show(value);
        throw new Raise(Fault.NOT_A_FUNCTION, name + " is not a function");
      }
      return frame.stack.call(
          this, function, receiver.read(frame), arguments(arguments, spread, frame));
    }
  }

  static final class Construct extends Op {
    private final Instruction.Construct construct;
    private final Fetch callee;
    private final Fetch newTarget;
    private final Fetch[] arguments;
    private final ReadCache prototype = ReadCache.own("prototype");

    Construct(Instruction.Construct construct) {
      super(construct);
      this.construct = construct;
      callee = new Fetch(construct.callee());
      newTarget = new Fetch(construct.newTarget());
      arguments = Fetch.all(construct.arguments());
    }

    @Override
    Op run(Frame frame) {
      Object value = callee.read(frame);
      if (!(value instanceof JsFunction function && function.code().kind.isConstructor())) {
        String name = construct.written() ? CalleeText.of(construct) : ErrorMessages.show(value);
        throw new Raise(Fault.NOT_A_FUNCTION, name + " is not a constructor");
      }
      JsObject type = (JsObject) newTarget.read(frame);
      Object[] values = arguments(arguments, construct.spread(), frame);
      if (!function.code().kind.allocatesThis()) {
        return frame.stack.push(this, function, UNDEFINED, type, values);
      }
      Realm realm = frame.code.realm;
      Object own = prototype.read(type);
      if (own == null || own instanceof OwnProperty.Accessor) {
        Object[] all = new Object[values.length + 2];
        all[0] = function;
        all[1] = type;
        System.arraycopy(values, 0, all, 2, values.length);
        return slowPath(frame, "slowConstruct", all);
      }
      JsObject parent = own instanceof JsObject object ? object : realm.objectPrototype();
      JsObject receiver = realm.newObject(ObjectKind.OBJECT, parent, construct.site());
      Object real = type instanceof JsFunction ? type : type.slot("newTarget");
      return frame.stack.push(this, function, receiver, Objects.requireNonNull(real), values);
    }
  }

  static final class Native extends Op {
    private final String name;
    private final Fetch[] arguments;
    private NativeFunction.@Nullable Body body;

    Native(Instruction.Native call) {
      super(call);
      name = call.name();
      arguments = Fetch.all(call.operands());
    }

    @Override
    Op run(Frame frame) {
      Realm realm = frame.code.realm;
      if (body == null) {
        body = realm.library.nativeFunction(name).body();
      }
      Object[] values = Fetch.readAll(arguments, frame);
      for (int i = 0; i < values.length; i++) {
        values[i] = Rope.flat(values[i]);
      }
      frame.at = this;
      Object result;
      try {
        result = body.apply(frame.stack.host, values);
      } catch (StackOverflowError e) {
        throw Raise.stackOverflow();
      }
      if (result instanceof String) {
        realm.checkLength(result);
      } else if (!(result instanceof Double) && result instanceof List<?> list) {
        result = realm.newArray(list.toArray(JsObject.NOTHING), instruction.site());
      }
      return give(frame, result);
    }
  }

  private static Object[] arguments(Fetch[] operands, boolean spread, Frame frame) {
    return spread
        ? ((JsArray) operands[0].read(frame)).toArguments()
        : Fetch.readAll(operands, frame);
  }
}
