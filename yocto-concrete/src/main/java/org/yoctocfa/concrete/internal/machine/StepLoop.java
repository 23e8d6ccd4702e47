package org.yoctocfa.concrete.internal.machine;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The loop that takes the steps of one run, and counts them. */
final class StepLoop {
  /** The steps between two looks at the limits. */
  private static final int SLICE = 4096;

  private final @Nullable Observation observation;
  private final @Nullable Listening listening;
  private long steps;

  StepLoop(@Nullable Observer observer, @Nullable Listening listening) {
    this.listening = listening;
    this.observation = observer == null ? null : new Observation(observer);
  }

  long steps() {
    return steps;
  }

  Completion complete(CallStack stack, long maxSteps, @Nullable BooleanSupplier stop) {
    try {
      Op op = stack.top.at;
      while (steps < maxSteps) {
        if (Thread.currentThread().isInterrupted() || (stop != null && stop.getAsBoolean())) {
          return new Completion.Stopped(Completion.Limit.REQUEST, steps);
        }
        op = advance(stack, op, (int) Math.min(SLICE, maxSteps - steps));
      }
      return new Completion.Stopped(Completion.Limit.STEPS, steps);
    } catch (CallStack.Exit exit) {
      return new Completion.Exited(exit.code, steps);
    } catch (CallStack.Halt halt) {
      Object value = Rope.flat(halt.value);
      if (listening != null) {
        listening.unwindTo(0, value);
      }
      return halt.thrownAt == null
          ? new Completion.Returned(value, steps)
          : new Completion.Threw(value, halt.thrownAt, steps);
    }
  }

  private Op advance(CallStack stack, Op first, int most) {
    Op op = first;
    int taken = 0;
    try {
      if (observation == null && listening == null) {
        while (taken < most) {
          taken++;
          op = op.run(stack.top);
        }
      } else {
        while (taken < most) {
          taken++;
          op = watchedStep(op, stack.top);
        }
      }
      return op;
    } catch (Raise raise) {
      if (observation != null && raise.fault == null) {
        observation.exhausted();
      }
      return stack.raise(op, raise);
    } finally {
      steps += taken;
    }
  }

  private Op watchedStep(Op op, Frame frame) {
    if (listening != null) {
      listening.before(op, frame);
    }
    Op next = observation == null ? op.run(frame) : observation.step(op, frame);
    if (listening != null) {
      listening.after(op, frame);
    }
    return next;
  }
}
