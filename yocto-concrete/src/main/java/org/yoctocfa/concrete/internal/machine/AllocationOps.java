package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Site;

/** The ops that make objects. */
final class AllocationOps {
  private AllocationOps() {}

  static final class NewObject extends Op {
    private final Fetch prototype;
    private final Site site;

    private final ObjectKind kind;

    NewObject(Instruction.NewObject allocation) {
      super(allocation);
      kind = allocation.kind();
      prototype = new Fetch(allocation.prototype());
      site = allocation.site();
    }

    @Override
    Op run(Frame frame) {
      JsObject parent = objectOrNull(prototype.read(frame));
      return give(frame, frame.code.realm.newObject(kind, parent, site));
    }
  }

  static final class NewArray extends Op {
    private final Fetch[] elements;
    private final Site site;

    NewArray(Instruction.NewArray allocation) {
      super(allocation);
      elements = Fetch.all(allocation.operands());
      site = allocation.site();
    }

    @Override
    Op run(Frame frame) {
      return give(frame, frame.code.realm.newArray(Fetch.readAll(elements, frame), site));
    }
  }

  static final class NewClosure extends Op {
    private final LinkedFunction code;
    private final int[] captures;
    private final Fetch prototype;
    private final Site site;

    NewClosure(Instruction.NewClosure allocation, LinkedFunction code) {
      super(allocation);
      this.code = code;
      captures = new int[allocation.captures().size()];
      for (int i = 0; i < captures.length; i++) {
        captures[i] = allocation.captures().get(i);
      }
      prototype = new Fetch(allocation.prototype());
      site = allocation.site();
    }

    @Override
    Op run(Frame frame) {
      VariableCell[] captured = new VariableCell[captures.length];
      for (int i = 0; i < captured.length; i++) {
        captured[i] = frame.cells[captures[i]];
      }
      JsObject parent = objectOrNull(prototype.read(frame));
      return give(frame, new JsFunction(code.realm, parent, site, code, captured));
    }
  }

  static @Nullable JsObject objectOrNull(Object prototype) {
    return prototype instanceof JsObject object ? object : null;
  }
}
