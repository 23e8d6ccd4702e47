package org.yoctocfa.analysis.internal.precision.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.syntax.internal.core.Instruction;

/**
 * Follows a loop of unknown length round by round, until a round ends in a state that one has begun
 * in. Each round allocates singletons. What outlives its round is merged with its like from other
 * rounds, if it has any, and the rest is dropped, as in Balakrishnan and Reps, "Recency-abstraction
 * for heap-allocated storage".
 */
final class LoopFixpoint {
  /** After these the global engine takes the loop. */
  private static final int MAX_ROUNDS = 5;

  /** Of the objects from one site that outlive a round, so many are kept apart. */
  private static final int MAX_TWINS = 256;

  final int head;
  private final ExactCall call;
  private final AnalysisTables tables;
  private final Path entry;
  private final int firstAddress;
  private final Map<List<Object>, Address> twinsByRole = new HashMap<>();
  private final Set<Address> twins = new HashSet<>();

  /** By cell, the bindings at the start. */
  private final List<Address> cells;

  /** The bindings of the variables that each round declares anew. */
  private final Set<Address> locals = new HashSet<>();

  /** Where the latest round began. */
  private Path start;

  /** For each round that has ended, the number of addresses by then. */
  private final List<Integer> ends = new ArrayList<>();

  /** The likenesses of what outlives round after round. */
  private final Set<List<Object>> recurring = new HashSet<>();

  LoopFixpoint(ExactCall call, Path entering, AnalysisTables tables) {
    this.call = call;
    this.tables = tables;
    this.head = entering.index;
    this.entry = entering.fork();
    this.start = entry;
    this.firstAddress = tables.addresses().size();
    this.cells = List.copyOf(call.activation.cells());
  }

  /** False if it has had its rounds, or if some address cannot be renamed. */
  boolean canGoOn(Path wayBack) {
    BitSet used = new BitSet();
    for (int index = head; index <= call.control.lastJumpBackTo(head); index++) {
      Instruction instruction = call.control.code().get(index);
      if (instruction instanceof Instruction.Declare declare
          && !used.get(declare.cell())
          && declare.cell() >= call.activation.function().cells().captured()) {
        locals.add(call.activation.cells().get(declare.cell()));
      } else if (instruction instanceof Instruction.Load load) {
        used.set(load.cell());
      }
    }
    for (int cell = 0; cell < cells.size(); cell++) {
      Address binding = call.activation.cells().get(cell);
      if (binding != cells.get(cell) && !locals.contains(binding)) {

        return false;
      }
    }
    // Unknown code knows what has escaped to it by address.
    return ends.size() < MAX_ROUNDS && tables.facts().escaped().stream().noneMatch(this::isRecent);
  }

  /** Gives the path that the next round starts on, or null if the rounds so far cover it. */
  @Nullable Path next(Path wayBack) {
    List<Path> paths = new ArrayList<>(call.pending.values());
    paths.add(wayBack);
    if (start != entry) {
      paths.add(start);
    }
    paths.forEach(this::dropDeadRegisters);
    for (Path end : Arrays.asList(call.returned, call.thrown)) {
      if (end != null) {
        paths.add(end);
      }
    }
    fold(paths);
    ends.add(tables.addresses().size());
    Path both = start.fork();
    if (!both.widen(wayBack, tables.domain())) {
      return null;
    }
    // The first round often sets something up, and no later one begins without that.
    start = ends.size() == 1 ? wayBack : both;
    return start.fork();
  }

  private void dropDeadRegisters(Path path) {
    BitSet live = call.activation.body().liveness().before(path.index);
    for (int r = live.nextClearBit(0); r < call.control.thrown(); r = live.nextClearBit(r + 1)) {
      path.registers[r] = Value.BOTTOM;
    }
  }

  private boolean isRecent(Address address) {
    return !address.isPermanent()
        && (address.id() >= firstAddress ? !twins.contains(address) : locals.contains(address));
  }

  private void fold(List<Path> paths) {
    List<Set<Address>> survivors = new ArrayList<>();
    Set<Address> all = new TreeSet<>(Comparator.comparingInt(Address::id));
    for (Path path : paths) {
      survivors.add(survivors(path));
      all.addAll(survivors.get(survivors.size() - 1));
    }
    Renaming renaming = renaming(all);
    for (int i = 0; i < paths.size(); i++) {
      Path path = paths.get(i);
      List<Address> kept = new ArrayList<>();
      List<Address> moved = new ArrayList<>();
      List<Address> dead = new ArrayList<>();
      for (Address address : survivors.get(i)) {
        (renaming.of(address) == address ? kept : moved).add(address);
      }
      for (ExactObject changed : path.store.changedSince(entry.store)) {
        if (!survivors.get(i).contains(changed.address)) {
          (isRecent(changed.address) ? dead : kept).add(changed.address);
        }
      }
      if (!moved.isEmpty()) {
        path.store.rename(renaming, kept, moved);
      }
      moved.forEach(path.store::remove);
      dead.forEach(path.store::remove);
      Arrays.setAll(path.registers, r -> renaming.of(path.registers[r]));
    }
  }

  /**
   * The recent addresses that a path can still reach. An older one leads to them only if it has
   * changed.
   */
  private Set<Address> survivors(Path path) {
    Set<Address> reached = new LinkedHashSet<>();
    Deque<Address> unvisited = new ArrayDeque<>();
    Consumer<Address> reach =
        address -> {
          if (isRecent(address) && reached.add(address)) {
            unvisited.add(address);
          }
        };
    for (Value register : path.registers) {
      Renaming.forEachAddress(register, reach);
    }
    for (ExactObject changed : path.store.changedSince(entry.store)) {
      if (!isRecent(changed.address)) {
        unvisited.add(changed.address);
      }
    }
    while (!unvisited.isEmpty()) {
      path.store.forEachReference(unvisited.remove(), reach);
    }
    return reached;
  }

  /**
   * The n-th survivor from a site gets the same twin in each round. They come oldest first, so a
   * closure follows its bindings.
   */
  private Renaming renaming(Set<Address> survivors) {
    Map<List<Object>, Integer> firstRounds = new HashMap<>();
    for (Address address : survivors) {
      if (firstRounds.computeIfAbsent(address.likeness(), unused -> roundOf(address))
          != roundOf(address)) {
        recurring.add(address.likeness());
      }
    }
    Renaming renaming = new Renaming(tables);
    Map<List<Object>, Integer> counts = new HashMap<>();
    for (Address address : survivors) {
      List<Address> environment = new ArrayList<>(address.environment());
      environment.replaceAll(renaming::of);
      if (recurring.contains(address.likeness()) || !environment.equals(address.environment())) {
        int ordinal =
            Math.min(
                counts.merge(List.of(address.likeness(), roundOf(address)), 1, Integer::sum),
                MAX_TWINS);
        Address twin =
            twinsByRole.computeIfAbsent(
                List.of(address.likeness(), ordinal, environment),
                unused -> tables.addresses().twin(address, environment));
        twins.add(twin);
        renaming.add(address, twin);
        tables.facts().fold(address, twin);
      }
    }
    return renaming;
  }

  private int roundOf(Address address) {
    int round = 0;
    while (round < ends.size() && address.id() >= ends.get(round)) {
      round++;
    }
    return round;
  }
}
