package org.yoctocfa.analysis.internal.solver.persistent;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.yoctocfa.analysis.internal.domain.Merge;
import org.yoctocfa.analysis.internal.domain.Value;

/**
 * The registers and the store at one moment of an activation. Nothing in it is ever changed.
 *
 * @param touched the ids of the addresses that were allocated or written since the activation began
 */
record Snapshot(Value[] registers, Memory memory, BitSet touched) {
  /** This very snapshot if the other adds nothing. */
  Snapshot merge(Snapshot other, Merge forRegisters, Merge widen) {
    Value[] merged = registers;
    for (int i = 0; i < registers.length; i++) {
      Value value = forRegisters.apply(registers[i], other.registers[i]);
      if (value != registers[i]) {
        merged = merged == registers ? registers.clone() : merged;
        merged[i] = value;
      }
    }
    Memory memories = memory.merge(other.memory, widen);
    BitSet all = union(touched, other.touched);
    return merged == registers && memories == memory && all == touched
        ? this
        : new Snapshot(merged, memories, all);
  }

  /** The first set itself if the second adds nothing. */
  static BitSet union(BitSet one, BitSet other) {
    if (one == other) {
      return one;
    }
    BitSet all = (BitSet) one.clone();
    all.or(other);
    return all.equals(one) ? one : all;
  }

  Snapshot with(int register, Value value) {
    Value[] changed = registers.clone();
    changed[register] = value;
    return new Snapshot(changed, memory, touched);
  }

  Snapshot with(AddressContents changed) {
    Memory next = memory.put(changed);
    BitSet more = touched;
    if (!more.get(changed.address.id())) {
      more = (BitSet) more.clone();
      more.set(changed.address.id());
    }
    return new Snapshot(registers, next, more);
  }

  /** Without the registers that will not be read, which would only tell states apart. */
  Snapshot keeping(BitSet live) {
    Value[] kept = new Value[registers.length];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = live.get(i) ? registers[i] : Value.BOTTOM;
    }
    return new Snapshot(kept, memory, touched);
  }

  /** States are told apart by this hash. Two that collide are joined, which is still sound. */
  long shape() {
    return shape(Arrays.asList(registers), memory);
  }

  static long shape(List<Value> values, Memory memory) {
    long hash = memory.shape();
    for (Value value : values) {
      hash = AddressContents.mix(hash + value.shape() + 1);
    }
    return hash;
  }
}
