package org.yoctocfa.concrete.internal.machine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Site;

/** One call in progress. */
final class Frame {
  final CallStack stack;
  final @Nullable Frame caller;
  final int depth;
  final JsFunction callee;
  final LinkedFunction code;
  final Object receiver;
  final Object newTarget;
  final Object[] arguments;
  final Object[] registers;
  final VariableCell[] cells;

  /** The op that waits for a call to return; in the top frame, set only to report an error. */
  Op at;

  /** What this frame caught last, so that a rethrow keeps the first place. */
  CallStack.@Nullable Thrown caught;

  Frame(
      CallStack stack,
      @Nullable Frame caller,
      JsFunction callee,
      Object receiver,
      Object newTarget,
      Object[] arguments) {
    this.stack = stack;
    this.caller = caller;
    this.depth = caller == null ? 0 : caller.depth + 1;
    this.callee = callee;
    this.code = callee.code();
    this.receiver = receiver;
    this.newTarget = newTarget;
    this.arguments = arguments;
    this.registers = new Object[code.registers];
    VariableCell[] captured = callee.captured;
    // A resumable body relies on the sharing: the cells that it declares outlast the frame.
    this.cells = code.cells == captured.length ? captured : Arrays.copyOf(captured, code.cells);
    this.at = code.entry();
  }

  boolean isBuiltIn() {
    return code.function.isBuiltIn();
  }

  boolean isStrict() {
    return code.function.header().strict();
  }

  /** The innermost frame, from this one out, that is not built in. */
  Frame user() {
    Frame frame = this;
    while (frame.isBuiltIn() && frame.caller != null) {
      frame = frame.caller;
    }
    return frame;
  }

  Site site() {
    return at.instruction.site();
  }
}
