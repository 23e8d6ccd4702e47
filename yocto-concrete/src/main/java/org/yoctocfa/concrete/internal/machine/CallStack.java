package org.yoctocfa.concrete.internal.machine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.NativeFunction;
import org.yoctocfa.concrete.internal.library.StackTrace;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Site;

/** The frames of a run. They live on the heap, so Java's own stack does not limit them. */
final class CallStack {
  /** Leaves room for 10,000 levels that each pass through several built-ins. */
  static final int DEEPEST = 100_000;

  /** An exception, and the place in the user's code where it arose. */
  record Thrown(Object value, Place place) {}

  /** Ends a run, when the last frame is left. */
  static final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Object value;

    /** Where the value was thrown; none if it was returned. */
    final transient @Nullable Place thrownAt;

    private Halt(Object value, @Nullable Place thrownAt) {
      super(null, null, false, false);
      this.value = value;
      this.thrownAt = thrownAt;
    }
  }

  /** Ends a run at the program's request. */
  static final class Exit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int code;

    Exit(int code) {
      super(null, null, false, false);
      this.code = code;
    }
  }

  final NativeFunction.Host host;
  final Source entry;
  Frame top;
  @Nullable Thrown lastThrown;

  CallStack(Realm realm, CoreFunction main, TextOutput output, TextOutput errors) {
    Site site = new Site(main.header().place());
    JsFunction script = new JsFunction(realm, null, site, realm.code(main), VariableCell.NONE);
    entry = site.place().source();
    host = new MachineHost(this, output, errors);
    top = new Frame(this, null, script, realm.global(), Op.UNDEFINED, JsObject.NOTHING);
  }

  /** Starts a call, whose result will complete the op. */
  Op call(Op op, JsFunction callee, Object receiver, Object... arguments) {
    if (callee.code().kind.needsNew()) {
      throw Raise.typeError(ErrorMessages.needsNew(callee));
    }
    return push(op, callee, receiver, Op.UNDEFINED, arguments);
  }

  Op push(Op op, JsFunction callee, Object receiver, Object newTarget, Object[] arguments) {
    Frame caller = top;
    if (caller.depth == DEEPEST) {
      throw Raise.stackOverflow();
    }
    caller.at = op;
    Frame frame = new Frame(this, caller, callee, receiver, newTarget, arguments);
    top = frame;
    return frame.at;
  }

  Op pop(Object result) {
    Frame caller = top.caller;
    if (caller == null) {
      throw new Halt(result, null);
    }
    top = caller;
    Op waiting = caller.at;
    return waiting.target < 0 ? waiting.next : waiting.give(caller, result);
  }

  /** Throws a new error from an op of the top frame. */
  Op raise(Op op, Raise raise) {
    return unwind(op, new Thrown(newError(op, raise.error(), raise.text), place(op)));
  }

  /** An error of the named constructor, whose stack starts at an op of the top frame. */
  JsObject newError(Op op, String type, String message) {
    top.at = op;
    Realm realm = top.code.realm;
    JsObject error = realm.newObject(ObjectKind.ERROR, realm.object(type + ".prototype"), null);
    Object limit = realm.object("Error").dataValue("stackTraceLimit");
    error.setSlot(
        StackTrace.SLOT, trace(Op.UNDEFINED, limit instanceof Double most ? most.intValue() : 0));
    error.define(
        "stack",
        new OwnProperty.Accessor(realm.object("getStack"), realm.object("setStack")),
        OwnProperty.attributes(false, false, true) | OwnProperty.ACCESSOR);
    error.define("message", message, OwnProperty.HIDDEN);
    return error;
  }

  /** Drops frames until one has a handler. */
  Op unwind(Op op, Thrown thrown) {
    lastThrown = thrown;
    top.at = op;
    for (Frame frame = top; frame != null; frame = frame.caller) {
      Op handler = frame.at.handler;
      if (handler != null) {
        top = frame;
        frame.caught = thrown;
        return handler;
      }
    }
    throw new Halt(thrown.value(), thrown.place());
  }

  /** What the library passes on, as a promise does, keeps the place where it was first thrown. */
  Place placeOfThrow(Object value) {
    Thrown last = lastThrown;
    return top.isBuiltIn() && last != null && Rope.flat(last.value()).equals(Rope.flat(value))
        ? last.place()
        : top.user().site().place();
  }

  /** The place in the user's code to blame for what an op of the top frame does. */
  Place place(Op op) {
    top.at = op;
    return top.user().site().place();
  }

  StackTrace trace(Object above, int limit) {
    Frame frame = above instanceof JsFunction function ? callerOf(function) : outsideConstructors();
    List<StackTrace.Call> calls = new ArrayList<>();
    for (; frame != null && calls.size() < limit; frame = frame.caller) {
      if (!frame.isBuiltIn() && !isAroundEntry(frame)) {
        String name =
            frame.code.kind == CoreFunction.Kind.SCRIPT ? "" : frame.code.function.header().name();
        calls.add(new StackTrace.Call(name, frame.site().place(), frame.newTarget != Op.UNDEFINED));
      }
    }
    return new StackTrace(calls);
  }

  /** The calls that start a module and the event loop have no text, and so no place to show. */
  private static boolean isAroundEntry(Frame frame) {
    Place place = frame.site().place();
    return frame.caller == null && place.start() == place.end();
  }

  private @Nullable Frame callerOf(JsFunction function) {
    Frame frame = top;
    while (frame != null && frame.callee != function) {
      frame = frame.caller;
    }
    return frame == null ? null : frame.caller;
  }

  /** The stack of an error starts at its {@code new}, not in the constructors of its subclasses. */
  private @Nullable Frame outsideConstructors() {
    Frame frame = top;
    while (frame.isBuiltIn() && frame.newTarget == Op.UNDEFINED && frame.caller != null) {
      frame = frame.caller;
    }
    if (frame.code.kind == CoreFunction.Kind.FACTORY) {
      Object type = frame.newTarget;
      for (Frame outer = frame; outer != null && outer.newTarget == type; outer = outer.caller) {
        if (outer.callee == type) {
          return outer.caller;
        }
      }
    }
    return top;
  }
}
