package org.yoctocfa.syntax.internal.lower;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Probe;

/** Adds a {@link Probe} for each expression and call of one program, or else none. */
public final class Probes {
  public static final Probes NONE = new Probes(false);

  private final boolean on;
  private final Set<Place> expressions = ConcurrentHashMap.newKeySet();

  private Probes(boolean on) {
    this.on = on;
  }

  public static Probes everywhere() {
    return new Probes(true);
  }

  /** Whether an expression stands there, in the code lowered so far, even if it is dead. */
  public boolean isExpression(Place place) {
    return expressions.contains(place);
  }

  boolean areOn() {
    return on;
  }

  /** Shows the value of an expression, and gives it back. */
  Operand value(Code code, Place place, Operand value) {
    if (on) {
      expressions.add(place);
      show(code, new Probe.Subject(place, Probe.Role.VALUE), value);
    }
    return value;
  }

  /** Shows what a call is about to pass. */
  void call(Code code, Place place, Operand receiver, List<Operand> arguments, boolean spread) {
    if (on) {
      show(code, new Probe.Subject(place, Probe.Role.RECEIVER), receiver);
      Probe.Role role = spread ? Probe.Role.ARGUMENTS : Probe.Role.ARGUMENT;
      for (int i = 0; i < arguments.size(); i++) {
        show(code, new Probe.Subject(place, role, i), arguments.get(i));
      }
    }
  }

  private static void show(Code code, Probe.Subject subject, Operand value) {
    code.emit(new Instruction.Move(new Probe(subject), code.unread(), null, value));
  }
}
