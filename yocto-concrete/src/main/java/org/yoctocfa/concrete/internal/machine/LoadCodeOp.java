package org.yoctocfa.concrete.internal.machine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.LoadedCode;

/** Makes a closure of code that is lowered now, or was for the same texts. */
final class LoadCodeOp extends Op {
  final Instruction.LoadCode load;
  private final Fetch[] texts;
  private final Map<LoadedCode, Op> allocations = new IdentityHashMap<>(2);

  LoadCodeOp(Instruction.LoadCode load) {
    super(load);
    this.load = load;
    this.texts = Fetch.all(load.operands());
  }

  LoadedCode find(Frame frame) {
    List<String> given = new ArrayList<>(texts.length);
    for (Fetch text : texts) {
      given.add((String) Rope.flat(text.read(frame)));
    }
    return frame.code.realm.compiler.load(load.loader(), given);
  }

  @Override
  Op run(Frame frame) {
    Realm realm = frame.code.realm;
    LoadedCode loaded = find(frame);
    Op allocation = allocations.get(loaded);
    if (allocation == null) {
      allocation =
          new AllocationOps.NewClosure(
              loaded.closure(load, frame.code.function), realm.code(loaded.function()));
      allocation.next = next;
      allocations.put(loaded, allocation);
    }
    return allocation.run(frame);
  }
}
