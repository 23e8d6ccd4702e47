package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreFunction.Author;
import org.yoctocfa.syntax.internal.core.CoreFunction.Header;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;

/**
 * Splits the finished code of a generator or an async function in two. What comes before the first
 * suspension point stays the function itself. The rest becomes its <i>body</i>: one closure that
 * holds all of the function's cells, and is called each time that the function resumes.
 *
 * <p>A suspension point saves its live registers in slots of the frame object, and returns. The
 * body starts with a jump to where they are restored. No two points share a slot, so an analysis
 * keeps their values apart, and goes on after a point only once it has come to it.
 */
final class Resumable {
  private static final Constant POINT = new Constant("point");

  private final CoreFunction whole;
  private final List<Instruction> code;
  private final Variable frameVariable;

  /** The indices of the suspension points: moves whose source is what to return. */
  private final List<Integer> points = new ArrayList<>();

  private final BitSet[] live;
  private final Register frame;
  private final Register scratch;

  Resumable(CoreFunction whole, Set<Site> suspensions, Variable frameVariable) {
    this.whole = whole;
    this.code = whole.code();
    this.frameVariable = frameVariable;
    for (int i = 0; i < code.size(); i++) {
      if (suspensions.contains(code.get(i).site())) {
        points.add(i);
      }
    }
    this.live = liveRegisters();
    this.frame = new Register(whole.registers());
    this.scratch = new Register(whole.registers() + 1);
  }

  /** The function itself. If {@code eager}, it runs its body up to the next suspension point. */
  CoreFunction split(boolean eager) {
    if (points.isEmpty()) {
      return whole;
    }
    int start = points.get(0);
    Place place = code.get(start).site().place();
    List<Variable> cells = cells();
    List<Integer> captures = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      captures.add(i);
    }
    Part part = new Part();
    for (int i = 0; i < start; i++) {
      part.copy(i);
    }
    part.listing.bind(part.label(start));
    part.loadFrame(place);
    part.save(0);
    Operand prototype = new Intrinsic("Function.prototype");
    part.add(
        new Instruction.NewClosure(
            new Site(place), scratch, body(cells), List.copyOf(captures), prototype, List.of()));
    part.setSlot(place, new Constant("body"), scratch);
    if (eager) {
      part.getSlot(place, scratch, new Constant("body"));
      part.add(
          new Instruction.Call(
              new Site(place), scratch, scratch, Operand.UNDEFINED, List.of(), false, false, null));
    }
    part.leave(0);
    return part.finish(whole.header(), new CoreFunction.Cells(cells, whole.cells().captured()));
  }

  /** The body declares cells that it has captured, so to the body they are not fixed. */
  private List<Variable> cells() {
    List<Variable> cells = new ArrayList<>(whole.cells().all());
    for (Instruction instruction : code.subList(points.get(0), code.size())) {
      if (instruction instanceof Instruction.Declare declare) {
        Variable variable = declare.variable();
        if (variable.isFixed()) {
          cells.set(declare.cell(), new Variable(variable.name(), variable.place(), false));
        }
      }
    }
    return List.copyOf(cells);
  }

  private CoreFunction body(List<Variable> cells) {
    Header header = whole.header();
    Place place = code.get(points.get(0)).site().place();
    Part part = new Part();
    part.loadFrame(place);
    part.getSlot(place, scratch, POINT);
    part.dispatch(place, 0, points.size());
    part.restore(0);
    int next = 1;
    for (int i = points.get(0) + 1; i < code.size(); i++) {
      if (next < points.size() && points.get(next) == i) {
        part.listing.bind(part.label(i));
        part.save(next);
        part.leave(next);
        part.restore(next++);
      } else {
        part.copy(i);
      }
    }
    return part.finish(
        new Header(
            header.place(),
            header.text(),
            header.name(),
            0,
            CoreFunction.Kind.RESUMABLE,
            whole.isBuiltIn() ? Author.BUILT_IN : Author.IMPLICIT,
            header.strict()),
        new CoreFunction.Cells(cells, cells.size()));
  }

  /** The registers that may still be read, before each instruction. */
  private BitSet[] liveRegisters() {
    BitSet[] before = new BitSet[code.size()];
    for (int i = 0; i < before.length; i++) {
      before[i] = new BitSet();
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = before.length - 1; i >= 0; i--) {
        Instruction instruction = code.get(i);
        BitSet set = new BitSet();
        if (instruction instanceof Instruction.Jump jump) {
          set.or(before[jump.to()]);
        } else if (instruction instanceof Instruction.Branch branch) {
          set.or(before[branch.ifTrue()]);
          set.or(before[branch.ifFalse()]);
        } else if (!Listing.ends(instruction)) {
          set.or(before[i + 1]);
        }
        Register target = instruction.target();
        if (target != null) {
          set.clear(target.index());
        }
        if (whole.handler(i) >= 0) {
          set.or(before[whole.handler(i)]);
        }
        for (Operand operand : instruction.operands()) {
          if (operand instanceof Register register) {
            set.set(register.index());
          }
        }
        changed |= !set.equals(before[i]);
        before[i] = set;
      }
    }
    return before;
  }

  /** One of the two functions, while it is written. */
  private final class Part {
    final Listing listing = new Listing();
    private final Map<Integer, JumpLabel> labels = new HashMap<>();

    /**
     * Of an instruction, or of the restoring that follows the point whose number is {@code ~key}.
     */
    JumpLabel label(int key) {
      JumpLabel label = labels.get(key);
      if (label == null) {
        label = new JumpLabel();
        labels.put(key, label);
      }
      return label;
    }

    void copy(int index) {
      Instruction instruction = code.get(index);
      listing.bind(label(index));
      if (instruction instanceof Instruction.Jump jump) {
        listing.addJump(jump.site(), label(jump.to()));
      } else if (instruction instanceof Instruction.Branch branch) {
        listing.addBranch(
            branch.site(), branch.condition(), label(branch.ifTrue()), label(branch.ifFalse()));
      } else {
        listing.add(instruction, whole.handler(index) < 0 ? null : label(whole.handler(index)));
      }
    }

    /** Finds the point, whose number is in the scratch register, by halving. */
    void dispatch(Place place, int from, int to) {
      if (to - from == 1) {
        listing.addJump(new Site(place), label(~from));
        return;
      }
      int middle = (from + to) / 2;
      Register test = new Register(scratch.index() + 1);
      JumpLabel lower = new JumpLabel();
      JumpLabel upper = new JumpLabel();
      Operand bound = new Constant((double) middle);
      add(new Instruction.Binary(new Site(place), test, BinaryOperator.LESS, scratch, bound));
      listing.addBranch(new Site(place), test, lower, upper);
      listing.bind(lower);
      dispatch(place, from, middle);
      listing.bind(upper);
      dispatch(place, middle, to);
    }

    void save(int point) {
      Place place = placeOf(point);
      BitSet saved = live[points.get(point) + 1];
      for (int r = saved.nextSetBit(0); r >= 0; r = saved.nextSetBit(r + 1)) {
        setSlot(place, slot(point, r), new Register(r));
      }
      if (saved.isEmpty()) {
        setSlot(place, slot(point, scratch.index()), Operand.UNDEFINED);
      }
      setSlot(place, POINT, new Constant((double) point));
    }

    void leave(int point) {
      add(
          new Instruction.Return(
              new Site(placeOf(point)), code.get(points.get(point)).operands().get(0)));
    }

    void restore(int point) {
      Place place = placeOf(point);
      BitSet saved = live[points.get(point) + 1];
      listing.bind(label(~point));
      for (int r = saved.nextSetBit(0); r >= 0; r = saved.nextSetBit(r + 1)) {
        getSlot(place, new Register(r), slot(point, r));
      }
      if (saved.isEmpty()) {
        getSlot(place, scratch, slot(point, scratch.index()));
      }
    }

    private Place placeOf(int point) {
      return code.get(points.get(point)).site().place();
    }

    private Constant slot(int point, int register) {
      return new Constant("r" + register + " at " + point);
    }

    void loadFrame(Place place) {
      int cell = whole.cells().all().indexOf(frameVariable);
      add(new Instruction.Load(new Site(place), frame, cell, false));
    }

    void getSlot(Place place, Register target, Constant name) {
      add(
          new Instruction.Operate(
              new Site(place), target, Primitive.GET_SLOT, List.of(frame, name)));
    }

    void setSlot(Place place, Constant name, Operand value) {
      add(
          new Instruction.Operate(
              new Site(place), scratch, Primitive.SET_SLOT, List.of(frame, name, value)));
    }

    void add(Instruction instruction) {
      listing.add(instruction, null);
    }

    CoreFunction finish(Header header, CoreFunction.Cells cells) {
      return listing.finish(header, cells, scratch.index() + 2, CoreFunction.ClassFields.NONE);
    }
  }
}
