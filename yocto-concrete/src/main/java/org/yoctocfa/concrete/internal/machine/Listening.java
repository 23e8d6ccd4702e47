package org.yoctocfa.concrete.internal.machine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.RunListener;
import org.yoctocfa.concrete.RunListener.Access;
import org.yoctocfa.concrete.RunValue;
import org.yoctocfa.concrete.internal.machine.HeardValue.Birth;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Probe;
import org.yoctocfa.syntax.internal.core.Variable;

/** Tells a {@link RunListener} what the steps of one run come to. */
final class Listening {
  /** These built-ins keep the queues of jobs, which are no part of the program's heap. */
  private static final Set<String> SCHEDULERS =
      Set.of("enqueue", "whenSettled", "releaseReactions");

  private final RunListener listener;
  final Function<Object, String> inspector;
  private final Map<Object, Birth> births = new WeakHashMap<>();
  private final StepAccesses accesses = new StepAccesses(this);
  private @Nullable HeardCall call;
  private long time;

  /** The functions that have been called. A module that awaits is resumed too, but is none. */
  private final Set<Place> started = new HashSet<>();

  /** By depth, when each frame in progress began. */
  private final List<Long> starts = new ArrayList<>(List.of(0L));

  Listening(RunListener listener, Function<Object, String> inspector) {
    this.listener = listener;
    this.inspector = inspector;
  }

  void before(Op op, Frame frame) {
    CallStack.Thrown thrown = frame.stack.lastThrown;
    if (thrown != null) {
      unwindTo(frame.depth, thrown.value());
    }
    time++;
    accesses.before(op.instruction, frame);
  }

  /** Ends the calls that an exception has left. */
  void unwindTo(int depth, Object exception) {
    while (call != null && call.depth > depth) {
      listener.threw(leave(call), heard(exception));
    }
  }

  void after(Op op, Frame frame) {
    Instruction instruction = op.instruction;
    Frame top = frame.stack.top;
    if (top.caller == frame) {
      enter(top, frame);
    } else if (instruction instanceof Instruction.Return exit) {
      if (call != null && call.depth == frame.depth) {
        Object result = new Fetch(exit.value()).read(frame);
        listener.returned(leave(call), heard(result));
      }
    } else if (top == frame) {
      completed(op, frame);
      accesses.after(instruction, frame);
    }
  }

  private void completed(Op op, Frame frame) {
    Object result = op.target < 0 ? null : frame.registers[op.target];
    if (op.instruction instanceof Instruction.Declare declare && !declare.variable().isStatic()) {
      born(frame.cells[declare.cell()]);
    } else if (result != null && op.instruction.site() instanceof Probe probe) {
      if (probe.subject().role() == Probe.Role.VALUE) {
        listener.evaluated(probe.place(), heard(result));
      }
    } else if (result instanceof JsObject object && object.origin() == op.instruction.site()) {
      born(object);
      if (op.instruction instanceof Instruction.NewClosure closure
          && closure.function().kind() == CoreFunction.Kind.FUNCTION) {
        born(object.dataValue("prototype"));
      }
    }
  }

  private void born(Object object) {
    births.putIfAbsent(object, new Birth(time, call));
  }

  private void enter(Frame callee, Frame caller) {
    starts.subList(callee.depth, starts.size()).clear();
    starts.add(time);
    if (callee.receiver instanceof JsObject instance && instance.origin() == caller.site()) {
      born(instance);
    }
    CoreFunction function = callee.code.function;
    // An async function calls its own body at once, which is no new call to the listener.
    boolean resumed =
        function.kind() == CoreFunction.Kind.RESUMABLE
            && caller.isBuiltIn()
            && started.contains(function.header().place());
    if (function.isWritten() || resumed) {
      started.add(function.header().place());
      List<RunValue> arguments = new ArrayList<>();
      for (int i = 0; !resumed && i < callee.arguments.length; i++) {
        arguments.add(heard(callee.arguments[i]));
      }
      RunValue receiver = heard(resumed ? Op.UNDEFINED : callee.receiver);
      call = new HeardCall(callee, caller.user().site().place(), call, receiver, arguments, time);
      listener.entered(call);
    }
  }

  private HeardCall leave(HeardCall ending) {
    ending.end(time);
    call = ending.caller;
    return ending;
  }

  HeardValue heard(Object value) {
    return heard(Rope.flat(value), null);
  }

  private HeardValue heard(Object value, @Nullable Variable variable) {
    Birth birth =
        value instanceof JsObject || value instanceof VariableCell ? births.get(value) : null;
    return new HeardValue(
        value, variable, Objects.requireNonNullElse(birth, Birth.BEFORE_THE_RUN), this);
  }

  /** Reports one access of the frame on top; {@code variable} says whose cell the holder is. */
  void report(
      boolean write,
      Frame frame,
      Instruction instruction,
      Object holder,
      @Nullable Variable variable,
      Access.Kind kind,
      String name,
      @Nullable Object content) {
    HeardValue object = heard(holder, variable);
    Frame user = frame.user();
    if (user != frame && object.birth.time() >= starts.get(user.depth + 1)) {
      return;
    }

    if (frame.isBuiltIn() && SCHEDULERS.contains(frame.code.function.header().name())) {
      return;
    }
    Access access =
        new Access(
            (user == frame ? instruction.site() : user.site()).place(),
            Optional.ofNullable(call),
            object,
            kind,
            name,
            Optional.ofNullable(content).map(this::heard));
    if (write) {
      listener.wrote(access);
    } else {
      listener.read(access);
    }
  }
}
