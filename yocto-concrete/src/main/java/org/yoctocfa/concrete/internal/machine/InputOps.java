package org.yoctocfa.concrete.internal.machine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** The ops that read what a call passed. */
final class InputOps {
  private InputOps() {}

  static final class Parameter extends Op {
    private final int index;

    Parameter(Instruction.Input input) {
      super(input);
      index = input.index();
    }

    @Override
    Op run(Frame frame) {
      return give(frame, index < frame.arguments.length ? frame.arguments[index] : UNDEFINED);
    }
  }

  static final class This extends Op {
    private final boolean strict;

    This(Instruction.Input input, boolean strict) {
      super(input);
      this.strict = strict;
    }

    @Override
    Op run(Frame frame) {
      Object receiver = frame.receiver;
      if (strict || receiver instanceof JsObject) {
        return give(frame, receiver);
      }
      Realm realm = frame.code.realm;
      return give(
          frame,
          receiver instanceof Nullish
              ? realm.global()
              : realm.toObject(receiver, instruction.site()));
    }
  }

  static final class Arguments extends Op {
    private final int parameters;

    /** An object whose shape and properties each new one starts from. */
    private @Nullable JsObject model;

    Arguments(Instruction.Input input) {
      super(input);
      parameters = input.index();
    }

    @Override
    Op run(Frame frame) {
      Realm realm = frame.code.realm;
      Site site = instruction.site();
      int count = frame.arguments.length;
      JsObject arguments =
          parameters > 0
              ? new MappedArguments(realm, site, parameters, count)
              : realm.newObject(ObjectKind.ARGUMENTS, realm.objectPrototype(), site);
      JsObject model = model(realm);
      arguments.shape = model.shape.forAnother();
      arguments.elements = frame.arguments.clone();
      arguments.values = model.values.clone();
      arguments.values[0] = (double) count;
      if (parameters >= 0) {
        arguments.values[1] = frame.callee;
      }
      return give(frame, arguments);
    }

    private JsObject model(Realm realm) {
      if (model == null) {
        model = realm.newObject(ObjectKind.ARGUMENTS, null, null);
        model.define("length", UNDEFINED, OwnProperty.HIDDEN);
        if (parameters >= 0) {
          model.define("callee", UNDEFINED, OwnProperty.HIDDEN);
        } else {
          Object thrower = realm.intrinsic("throwTypeError");
          model.define("callee", new OwnProperty.Accessor(thrower, thrower), OwnProperty.ACCESSOR);
        }
        Object values = realm.intrinsic("Array.prototype.values");
        model.define(realm.intrinsic("Symbol.iterator"), values, OwnProperty.HIDDEN);
      }
      return model;
    }
  }

  static final class Other extends Op {
    private final Instruction.Input input;

    Other(Instruction.Input input) {
      super(input);
      this.input = input;
    }

    @Override
    Op run(Frame frame) {
      return give(
          frame,
          switch (input.kind()) {
            case REST -> rest(frame);
            case COUNT -> (double) frame.arguments.length;
            case NEW_TARGET -> frame.newTarget;
            default -> frame.callee;
          });
    }

    private JsArray rest(Frame frame) {
      int count = frame.arguments.length;
      Object[] rest = Arrays.copyOfRange(frame.arguments, Math.min(input.index(), count), count);
      return frame.code.realm.newArray(rest, input.site());
    }
  }
}
