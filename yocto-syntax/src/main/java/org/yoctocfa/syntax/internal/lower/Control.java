package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.UnaryOperator;

/**
 * Lowers {@code break}, {@code continue} and {@code return}. One that leaves a {@code finally} or a
 * {@code for-of} jumps to a pad, which that statement writes after its body, and goes on from
 * there.
 */
final class Control {
  private final Body body;
  private final List<Target> targets = new ArrayList<>();
  private final List<Cleanup> cleanups = new ArrayList<>();
  private @Nullable DerivedEnd derivedEnd;

  /** A label, and how many cleanups lie around it. */
  record Destination(JumpLabel label, int depth) {}

  /** A loop has a {@code next}. A plain {@code break} passes over a labelled statement. */
  private record Target(
      List<String> labels, boolean breakable, Destination end, @Nullable Destination next) {}

  /** A way out of a cleanup's body: to a destination, or else a return of the value. */
  record Exit(JumpLabel pad, Place place, @Nullable Destination destination, Operand value) {}

  /** Code that must run when its body is left. The register holds what is returned or thrown. */
  record Cleanup(
      Register value, List<Exit> exits, JumpLabel handler, @Nullable JumpLabel outerHandler) {}

  /** A derived constructor checks its result outside any {@code try}. */
  private record DerivedEnd(Register value, JumpLabel withValue, JumpLabel withThis) {}

  Control(Body body) {
    this.body = body;
  }

  void start() {
    if (body.scope.isDerived()) {
      derivedEnd = new DerivedEnd(body.code.temporary(), new JumpLabel(), new JumpLabel());
    }
  }

  /** Ends the function, whose last statement returns the value. */
  void finish(Place place, Operand value) {
    returnValue(place, value);
    DerivedEnd end = derivedEnd;
    if (end == null) {
      return;
    }
    Code code = body.code;
    JumpLabel primitive = new JumpLabel();
    code.bind(end.withValue());
    code.jumpIf(place, UnaryOperator.IS_OBJECT, end.value(), false, primitive);
    code.returnValue(place, end.value());
    code.bind(primitive);
    String message = "Derived constructors may only return object or undefined";
    code.require(
        place, UnaryOperator.TYPEOF_UNDEFINED, end.value(), true, Fault.OTHER_TYPE_ERROR, message);
    code.bind(end.withThis());
    code.returnValue(
        place, body.variables.readThis(place, Objects.requireNonNull(body.scope.result())));
  }

  Destination destination(JumpLabel label) {
    return new Destination(label, cleanups.size());
  }

  void push(List<String> labels, boolean breakable, Destination end, @Nullable Destination next) {
    targets.add(new Target(labels, breakable, end, next));
  }

  void pop() {
    targets.remove(targets.size() - 1);
  }

  /** Starts code that a cleanup must follow however it ends. */
  Cleanup openCleanup() {
    JumpLabel handler = new JumpLabel();
    Cleanup cleanup =
        new Cleanup(body.code.temporary(), new ArrayList<>(), handler, body.code.protect(handler));
    cleanups.add(cleanup);
    return cleanup;
  }

  void closeCleanup() {
    body.code.protect(cleanups.remove(cleanups.size() - 1).outerHandler());
  }

  void jump(Place place, @Nullable String label, boolean continues) {
    for (int i = targets.size() - 1; ; i--) {
      Target target = targets.get(i);
      Destination to = continues ? target.next() : target.end();
      if (to != null && (label == null ? target.breakable() : target.labels().contains(label))) {
        jump(place, to);
        return;
      }
    }
  }

  private void jump(Place place, Destination to) {
    if (to.depth() == cleanups.size()) {
      body.code.jump(place, to.label());
    } else {
      leave(place, to, Operand.UNDEFINED);
    }
  }

  void returnValue(Place place, Operand value) {
    Code code = body.code;
    if (!cleanups.isEmpty()) {
      Register held = cleanups.get(cleanups.size() - 1).value();
      leave(place, null, value instanceof Register ? code.move(place, held, value) : value);
    } else if (body.suspension != null) {
      body.suspension.returnValue(place, value);
    } else if (derivedEnd == null) {
      code.returnValue(place, value);
    } else if (value == Operand.UNDEFINED) {
      code.jump(place, derivedEnd.withThis());
    } else {
      code.move(place, derivedEnd.value(), value);
      code.jump(place, derivedEnd.withValue());
    }
  }

  private void leave(Place place, @Nullable Destination to, Operand value) {
    if (!body.code.isReachable()) {
      return;
    }
    List<Exit> exits = cleanups.get(cleanups.size() - 1).exits();
    for (Exit exit : exits) {
      if (exit.destination() == to && (to != null || exit.place() == place)) {
        body.code.jump(place, exit.pad());
        return;
      }
    }
    Exit exit = new Exit(new JumpLabel(), place, to, value);
    exits.add(exit);
    body.code.jump(place, exit.pad());
  }

  /** Goes on with an exit, once its cleanup is done. */
  void resume(Exit exit) {
    if (exit.destination() == null) {
      returnValue(exit.place(), exit.value());
    } else {
      jump(exit.place(), exit.destination());
    }
  }
}
