package org.yoctocfa.analysis.internal.semantics.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Register;

/**
 * One function in static single assignment form. Each write of a register makes a <i>name</i>, and
 * so does each way out of a branch that tests it. Names meet through copies on the edges.
 */
public final class Ssa {
  /** The name of a register that was never written. */
  public static final int UNSET = 0;

  /** A way from one instruction to another. */
  public static final class Edge {
    private static final int[] NONE = {};

    private final int from;
    private final int to;
    private int[] narrowed = NONE;
    private int[] copies = NONE;

    private Edge(int from, int to) {
      this.from = from;
      this.to = to;
    }

    public int to() {
      return to;
    }

    /** Out of a branch, the new name of each of {@link ControlFlow#operands}, or {@code UNSET}. */
    public int[] narrowed() {
      return narrowed;
    }

    /** Pairs of names: the first is copied to the second. */
    public int[] copies() {
      return copies;
    }
  }

  /** One name: where it is made, and who reads it. */
  private static final class Name {
    final int definition;
    final List<Integer> sources = new ArrayList<>(0);
    int root;
    int[] readers = Edge.NONE;
    int readerCount;

    Name(int definition, int root) {
      this.definition = definition;
      this.root = root;
    }
  }

  /** An edge, with the names that it brings for the registers that are live at its end. */
  private record Arrival(Edge edge, int[] names) {}

  private final ControlFlow control;
  private final Liveness liveness;
  private final List<Name> names = new ArrayList<>();
  private final long[][] reads;
  private final int[] writes;
  private final @Nullable Edge[] edges;
  private final Map<Integer, List<Arrival>> arrivals = new HashMap<>();
  private final Map<Integer, int[]> headNames = new HashMap<>();
  private final int[] current;
  private final Map<Integer, int[]> namesBefore = new HashMap<>(0);

  public Ssa(ControlFlow control) {
    this(control, -1);
  }

  /** With a {@code last} instruction, it stops before that. */
  private Ssa(ControlFlow control, int last) {
    this.control = control;
    this.liveness = new Liveness(control, false);
    int size = control.code().size();
    this.reads = new long[size][];
    this.writes = new int[size];
    this.edges = new Edge[3 * size];
    this.current = new int[control.thrown() + 1];
    fresh(-1);
    boolean reachable = true;
    for (int index = 0; index < size; index++) {
      if (control.isTarget(index)) {
        reachable = meet(index);
      }
      if (index == last) {
        return;
      }
      if (reachable) {
        reachable = rename(index);
      }
    }
    for (Name name : names) {
      if (name.readerCount < name.readers.length) {
        name.readers = Arrays.copyOf(name.readers, name.readerCount);
      }
    }
  }

  /** The name of each register just before an instruction. Only those that are live there count. */
  public int[] namesBefore(int index) {
    return namesBefore.computeIfAbsent(index, last -> new Ssa(control, last).current);
  }

  public int names() {
    return names.size();
  }

  /** The name that a register has when an instruction reads it. */
  public int read(int index, int register) {
    long[] pairs = reads[index];
    int at = pairs.length == 1 ? 0 : Arrays.binarySearch(pairs, (long) register << 32);
    return (int) pairs[at < 0 ? -at - 1 : at];
  }

  /** The name that an instruction gives its target. */
  public int written(int index) {
    return writes[index];
  }

  public boolean isReachable(int index) {
    return reads[index] != null;
  }

  /** The instructions that read a name, or copy it along an edge. */
  public int[] readers(int name) {
    return names.get(name).readers;
  }

  /** The instruction that writes a name, or -1 if it is made by copying or narrowing. */
  public int definition(int name) {
    return names.get(name).definition;
  }

  /** The names that are copied or narrowed into a name. */
  public List<Integer> sources(int name) {
    return names.get(name).sources;
  }

  /** The first name of the same concrete value, through moves and tests. */
  public int root(int name) {
    return names.get(name).root;
  }

  /** One of {@link ControlFlow#successors}. */
  public Edge edge(int index, int successor) {
    return Objects.requireNonNull(edges[3 * index + successor]);
  }

  public @Nullable Edge edgeToHandler(int index) {
    return edges[3 * index + 2];
  }

  private int fresh(int definition) {
    names.add(new Name(definition, names.size()));
    return names.size() - 1;
  }

  private void addReader(int name, int index) {
    Name read = names.get(name);
    int count = read.readerCount;
    if (name != UNSET && (count == 0 || read.readers[count - 1] != index)) {
      if (count == read.readers.length) {
        read.readers = Arrays.copyOf(read.readers, 2 * count + 1);
      }
      read.readers[read.readerCount++] = index;
    }
  }

  /** Names what one instruction reads and writes; true if the next may run after it. */
  private boolean rename(int index) {
    List<Operand> operands = control.operands(index);
    long[] pairs = new long[operands.size()];
    int count = 0;
    for (Operand operand : operands) {
      if (operand instanceof Register register) {
        pairs[count++] = (long) register.index() << 32 | current[register.index()];
        addReader(current[register.index()], index);
      }
    }
    reads[index] = count == pairs.length ? pairs : Arrays.copyOf(pairs, count);
    Arrays.sort(reads[index]);
    if (control.handler(index) >= 0) {
      leave(index, 2, control.handler(index));
    }
    Instruction instruction = control.code().get(index);
    Register target = instruction.target();
    if (target != null) {
      writes[index] = fresh(index);
      if (instruction instanceof Instruction.Move move
          && move.source() instanceof Register source) {
        names.get(writes[index]).root = root(current[source.index()]);
      }
      current[target.index()] = writes[index];
    }
    int[] successors = control.successors(index);
    for (int i = 0; i < successors.length; i++) {
      if (successors.length == 2) {
        branch(index, i, successors[i], operands);
      } else {
        leave(index, i, successors[i]);
      }
    }
    return successors.length == 1 && successors[0] == index + 1;
  }

  private void branch(int index, int way, int to, List<Operand> tested) {
    int[] narrowed = new int[tested.size()];
    for (int i = 0; i < narrowed.length; i++) {
      if (tested.get(i) instanceof Register register && liveness.before(to).get(register.index())) {
        int whole = read(index, register.index());
        narrowed[i] = fresh(-1);
        names.get(narrowed[i]).root = root(whole);
        names.get(narrowed[i]).sources.add(whole);
        current[register.index()] = narrowed[i];
      }
    }
    leave(index, way, to).narrowed = narrowed;
    for (Operand operand : tested) {
      if (operand instanceof Register register) {
        current[register.index()] = read(index, register.index());
      }
    }
  }

  private Edge leave(int index, int way, int to) {
    Edge edge = new Edge(index, to);
    edges[3 * index + way] = edge;
    if (control.isTarget(to)) {
      BitSet live = liveness.before(to);
      int[] brought = new int[live.cardinality()];
      for (int r = live.nextSetBit(0), i = 0; r >= 0; r = live.nextSetBit(r + 1)) {
        brought[i++] = r == control.thrown() ? UNSET : current[r];
      }
      Arrival arrival = new Arrival(edge, brought);
      if (to <= index) {
        // A resumable body may jump into a loop that cannot be reached; it never does so in a run.
        copy(arrival, headNames.getOrDefault(to, Edge.NONE));
      } else {
        arrivals.computeIfAbsent(to, unused -> new ArrayList<>()).add(arrival);
      }
    }
    return edge;
  }

  /** Gives a new name to each register whose names differ here; false if nothing leads here. */
  private boolean meet(int index) {
    List<Arrival> all = Objects.requireNonNullElse(arrivals.remove(index), List.of());
    if (all.isEmpty() && index > 0) {
      return false;
    }
    BitSet changing = control.isLoopHead(index) ? writtenInLoop(index) : new BitSet();
    changing.set(control.thrown());
    BitSet live = liveness.before(index);
    int[] merged = new int[live.cardinality()];
    for (int r = live.nextSetBit(0), i = 0; r >= 0; r = live.nextSetBit(r + 1), i++) {
      int first = all.isEmpty() ? UNSET : all.get(0).names[i];
      boolean sameName = !changing.get(r);
      boolean sameValue = sameName;
      for (Arrival arrival : all) {
        sameName &= arrival.names[i] == first;
        sameValue &= root(arrival.names[i]) == root(first);
      }
      merged[i] = sameName ? UNSET : fresh(-1);
      current[r] = sameName ? first : merged[i];
      if (sameValue && !sameName) {
        names.get(merged[i]).root = root(first);
      }
    }
    for (Arrival arrival : all) {
      copy(arrival, merged);
    }
    if (control.isLoopHead(index)) {
      headNames.put(index, merged);
    }
    return true;
  }

  private void copy(Arrival arrival, int[] merged) {
    int[] copies = new int[2 * merged.length];
    int count = 0;
    Edge edge = arrival.edge;
    for (int i = 0; i < merged.length; i++) {
      int name = arrival.names[i];
      if (merged[i] != UNSET && name != UNSET && name != merged[i]) {
        copies[count++] = name;
        copies[count++] = merged[i];
        names.get(merged[i]).sources.add(name);
        if (name != writes[edge.from]) {
          addReader(name, edge.from);
        }
      }
    }
    edge.copies = Arrays.copyOf(copies, count);
  }

  /** The registers written on any way from a loop's head back to it. */
  private BitSet writtenInLoop(int head) {
    BitSet written = new BitSet();
    int end = head;
    for (int index = head; index <= end; index++) {
      end = Math.max(end, control.lastJumpBackTo(index));
      Register target = control.code().get(index).target();
      if (target != null) {
        written.set(target.index());
      }
    }
    return written;
  }
}
