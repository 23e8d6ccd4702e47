package org.yoctocfa.analysis.internal.client.why;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.client.why.Link.Role;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.Folds;
import org.yoctocfa.analysis.internal.semantics.code.Ssa;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.UnaryOperator;

/** Looks backwards, breadth first, for the place that one value comes from. */
final class Search {
  /**
   * What has collapsed is nearly everywhere, and "through a summary" is the true answer for most of
   * it.
   */
  private static final int MAX_EFFORT_IF_TOP = 3000;

  private final Solution solution;
  private final Recorder recorder;
  private final Folds folds;
  private final Atom atom;
  private final Deque<Link> unvisited = new ArrayDeque<>();
  private final Set<Long> seen = new HashSet<>();
  private final Set<Activity.Cell> seenCells = new HashSet<>();

  /** Whether the link in hand has the value from another, and whether it has it from nowhere. */
  private boolean followed;

  private boolean spelled;

  private int effort;
  private final int maxEffort;

  Search(Solution solution, Recorder recorder, Atom atom) {
    this.solution = solution;
    this.recorder = recorder;
    this.folds = solution.tables().facts().folds();
    this.atom = atom;
    Address outermost = atom.address();
    while (outermost != null && !outermost.isTop()) {
      outermost = solution.engine().summaryOf(outermost);
    }
    this.maxEffort = outermost == null ? Integer.MAX_VALUE : MAX_EFFORT_IF_TOP;
  }

  /** The first link of a shortest chain to one of the ends; null if none has the value. */
  @Nullable Link from(List<Link> ends) {
    unvisited.addAll(ends);
    Link deadEnd = null;
    Link last = null;
    while (!unvisited.isEmpty() && effort < maxEffort) {
      last = unvisited.remove();
      followed = false;
      spelled = false;
      if (makes(last.activity())) {
        return last;
      }
      expand(last);
      boolean source = spelled || (!followed && holds(last));
      if (source && !isAllocated()) {
        return last;
      }
      deadEnd = deadEnd == null && source ? last : deadEnd;
    }
    return deadEnd == null ? last : deadEnd;
  }

  int effort() {
    return effort;
  }

  private boolean isAllocated() {
    Address address = atom.address();
    return address != null && !address.isPermanent() && !Addresses.isInitialPrototype(address);
  }

  /** Whether the value is allocated there. */
  boolean makes(Activity activity) {
    Address address = atom.address();
    Instruction instruction = activity.instruction();
    if (address == null || !isAllocated()) {
      return false;
    }
    return instruction instanceof Instruction.NewClosure closure
        ? closure.function() == address.function() && address.isCallable()
        : instruction.site() == address.site();
  }

  /** Links that only hand a value on are tried without knowing whether they have it. */
  private boolean holds(Link link) {
    return switch (link.role()) {
      case GIVE, PASS -> true;
      case THROW -> atom.isIn().test(link.activity().raised);
      case WRITE, CALL, OBJECT, NAME -> link.next() != null;
    };
  }

  private void expand(Link link) {
    Activity activity = link.activity();
    Instruction instruction = activity.instruction();
    List<Operand> operands = instruction.operands();
    if (instruction instanceof Instruction.Input input) {
      fromCallers(link, input);
    } else if (instruction instanceof Instruction.Catch) {
      fromThrowers(link, activity.activation, activity.index);
    } else if (link.role() == Role.GIVE) {
      boolean copies =
          instruction instanceof Instruction.Move
              || instruction instanceof Instruction.Return
              || (instruction instanceof Instruction.Operate operate
                  && operate.primitive() == Primitive.TO_OBJECT)
              || (instruction instanceof Instruction.Unary unary
                  && unary.operator() == UnaryOperator.TO_KEY);
      fromOperands(link, copies ? operands : List.of());
      fromStore(link);
      fromReturns(link);
    } else if (link.role() == Role.THROW) {
      fromOperands(link, instruction instanceof Instruction.Throw ? operands : List.of());
      for (Activation callee : activity.callees.keySet()) {
        fromThrowers(link, callee, -1);
      }
    } else {
      List<Operand> exact = exactOperand(link, instruction);
      fromOperands(link, exact.isEmpty() ? operands : exact);
      if (exact.isEmpty()) {
        fromStore(link);
      }
    }
  }

  private static List<Operand> exactOperand(Link link, Instruction instruction) {
    List<Operand> operands = instruction.operands();
    boolean spread =
        (instruction instanceof Instruction.Call call && call.spread())
            || (instruction instanceof Instruction.Construct construct && construct.spread());
    boolean calls =
        instruction instanceof Instruction.Call || instruction instanceof Instruction.Construct;
    int at = -1;
    if (link.role() == Role.CALL && calls) {
      at = 0;
    } else if (link.role() == Role.PASS
        && calls
        && !spread
        && link.position() != Link.ANY_POSITION) {
      at = link.position() + 2;
    } else if (link.role() == Role.WRITE
        && (instruction.assigned() != null || instruction instanceof Instruction.Put)) {
      at = operands.size() - 1;
    } else if (link.role() == Role.OBJECT && !calls) {
      at = 0;
    } else if (link.role() == Role.NAME && !calls) {
      at = 1;
    }
    return at < 0 || at >= operands.size() ? List.of() : List.of(operands.get(at));
  }

  private void add(Activity activity, Role role, int position, Link next, boolean blurred) {
    Link link = new Link(activity, role, position, next, blurred);
    effort++;
    followed = true;
    if (seen.add(link.identity())) {
      unvisited.add(link);
    }
  }

  private void fromOperands(Link link, List<Operand> operands) {
    Activity reader = link.activity();
    Ssa ssa = reader.activation.body().ssa();
    Set<Integer> names = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (Operand operand : operands) {
      if (operand instanceof Operand.Register register) {
        open.add(ssa.read(reader.index, register.index()));
      } else if (operand instanceof Operand.Constant constant) {
        spelled |= atom.isIn().test(solution.tables().domain().of(constant.value()));
      }
    }
    while (!open.isEmpty()) {
      int name = open.remove();
      int definition = ssa.definition(name);
      if (definition < 0 && names.add(name)) {
        open.addAll(ssa.sources(name));
      } else if (definition >= 0) {
        give(recorder.at(reader.activation, definition), link);
      }
    }
  }

  private void give(Activity source, Link next) {
    if (effort++ < maxEffort && atom.isIn().test(source.result)) {
      add(source, Role.GIVE, 0, next, false);
    }
  }

  private void fromReturns(Link link) {
    for (Activation callee : link.activity().callees.keySet()) {
      for (int index : callee.body().returns()) {
        give(recorder.at(callee, index), link);
      }
    }
  }

  private void fromThrowers(Link link, Activation activation, int handler) {
    BitSet indices = solution.callGraph().mayThrowAt(activation);
    for (int i = indices.nextSetBit(0); i >= 0; i = indices.nextSetBit(i + 1)) {
      if (activation.function().handler(i) == handler) {
        add(recorder.at(activation, i), Role.THROW, 0, link, false);
      }
    }
  }

  private void fromCallers(Link link, Instruction.Input input) {
    Activation activation = link.activity().activation;
    int position =
        switch (input.kind()) {
          case PARAMETER -> input.index();
          case THIS -> Link.RECEIVER;
          default -> Link.ANY_POSITION;
        };
    for (Activity caller : recorder.callersOf(activation)) {
      if (input.kind() == Instruction.Input.Kind.CALLEE) {
        add(caller, Role.CALL, 0, link, false);
      } else if (effort++ < maxEffort && passes(caller, activation, position)) {
        add(caller, Role.PASS, position, link, false);
      }
    }
  }

  /** Whether a call passes the value to an activation at a position. */
  boolean passes(Activity caller, Activation callee, int position) {
    Arguments arguments = Objects.requireNonNull(caller.callees.get(callee));
    if (position == Link.ANY_POSITION) {
      return arguments.all().stream().anyMatch(atom.isIn());
    }
    Domain domain = solution.tables().domain();
    return atom.isIn()
        .test(
            position == Link.RECEIVER
                ? arguments.receiver()
                : domain.parameter(arguments.values(), position));
  }

  private void fromStore(Link link) {
    for (Map.Entry<Activity.Cell, Value> read : link.activity().reads.entrySet()) {
      Activity.Cell cell = read.getKey();
      if (effort++ >= maxEffort) {
        return;
      } else if (!atom.isIn().test(read.getValue())) {
        continue;
      } else if (!seenCells.add(cell)) {
        followed = true;
        continue;
      }
      for (Address address : folds.alike(cell.address())) {
        fromCell(link, address, cell.key());
      }
    }
  }

  private void fromCell(Link link, Address address, Key key) {
    fromWrites(link, address, key, address.isSummary());
    if (address.isSummary()) {
      List<Address> members = solution.engine().membersOf(address);
      for (int i = 0; i < members.size() && effort++ < maxEffort; i++) {
        for (Address member : folds.alike(members.get(i))) {
          fromWrites(link, member, key, true);
        }
      }
    } else {
      Address summary = solution.engine().summaryOf(address);
      if (summary != null && effort++ < maxEffort) {
        fromWrites(link, summary, key, true);
      }
    }
  }

  /** The keys that a write may have used, if a read under this key sees it. */
  private Collection<Key> keysSeenBy(Key read, Collection<Key> written) {
    Address symbol = read.symbol();
    if (symbol != null && folds.alike(symbol).size() > 1) {
      List<Key> keys = new ArrayList<>(written);
      keys.removeIf(key -> !folds.alike(symbol).contains(key.symbol()));
      return keys;
    }
    return read.isAny() ? written : read.isString() ? List.of(read, read.any()) : List.of(read);
  }

  private void fromWrites(Link link, Address address, Key read, boolean merged) {
    Map<Key, Map<Activity, Value>> writes = recorder.writesTo(address);
    for (Key key : keysSeenBy(read, writes.keySet())) {
      for (Map.Entry<Activity, Value> write : writes.getOrDefault(key, Map.of()).entrySet()) {
        if (effort++ >= maxEffort) {
          return;
        } else if (key.sort() == read.sort() && atom.isIn().test(write.getValue())) {
          add(write.getKey(), Role.WRITE, 0, link, merged || key.isAny() || read.isAny());
        }
      }
    }
  }
}
