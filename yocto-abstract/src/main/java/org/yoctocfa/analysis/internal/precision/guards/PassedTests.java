package org.yoctocfa.analysis.internal.precision.guards;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.semantics.code.FunctionBody;
import org.yoctocfa.analysis.internal.semantics.code.Ssa;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;

/** For each read in one function, the tests that its subject has passed on every way there. */
final class PassedTests {
  /** A longer list forgets its oldest members. */
  private static final int MOST = 8;

  /** An SSA name still has the value that its subject has. */
  private record Copy(int root, Subject subject, int since) {}

  /** What holds before an instruction. */
  private record Known(List<Copy> copies, List<PassedTest> tests) {
    Known meet(@Nullable Known other) {
      return other == null || other == this
          ? this
          : new Known(common(copies, other.copies), common(tests, other.tests));
    }

    /** What no call, write or round of a loop can change. */
    Known lasting() {
      return copies.isEmpty() && tests.isEmpty()
          ? this
          : new Known(
              kept(copies, copy -> copy.subject.isConstant()),
              kept(tests, test -> test.subject().isConstant()));
    }

    Known without(Subject subject) {
      return new Known(
          kept(copies, copy -> !copy.subject.equals(subject)),
          kept(tests, test -> !test.subject().equals(subject)));
    }
  }

  private final FunctionBody body;
  private final Ssa ssa;
  private final @Nullable Known[] before;
  private final Map<Integer, List<PassedTest>> byRead = new HashMap<>();
  private final Map<CoreFunction, List<PassedTest>> byClosure = new IdentityHashMap<>();
  private final BitSet guarded = new BitSet();
  private final BitSet between = new BitSet();

  /** The {@code inherited} tests held for constants when the closure was made. */
  PassedTests(FunctionBody body, List<PassedTest> inherited) {
    this.body = body;
    this.ssa = body.ssa();
    this.before = new Known[body.function().code().size()];
    Known start = new Known(List.of(), inherited);
    before[0] = start;
    for (int index = 0; index < before.length; index++) {
      Known known = body.at(index) instanceof Instruction.Catch ? start : before[index];
      if (known != null && ssa.isReachable(index)) {
        visit(index, body.control().isLoopHead(index) ? beforeLoop(known) : known);
      }
    }
  }

  /** Only what cannot change holds in every round. A resumable body may also jump into a loop. */
  private Known beforeLoop(Known known) {
    return new Known(
        List.of(),
        kept(
            known.lasting().tests,
            test -> body.function().kind() != CoreFunction.Kind.RESUMABLE || test.since() < 0));
  }

  List<PassedTest> at(int read) {
    return guarded.get(read) ? Objects.requireNonNull(byRead.get(read)) : List.of();
  }

  /** Whether an instruction runs between a test and a read that relies on it. */
  boolean isBetween(int index) {
    return between.get(index);
  }

  /** What the closures of a function that this one makes can rely on. */
  List<PassedTest> inheritedBy(CoreFunction inner) {
    return byClosure.getOrDefault(inner, List.of());
  }

  private void visit(int index, Known known) {
    Instruction instruction = body.at(index);
    Subject subject = subject(index, known);
    Known after = known;
    if (subject != null) {
      List<PassedTest> tests = kept(known.tests, test -> test.subject().equals(subject));
      for (PassedTest test : tests) {
        guarded.set(index);
        byRead.put(index, tests);
        if (!subject.isConstant()) {
          between.set(test.since(), index + 1);
        }
      }
      Copy holder =
          instruction instanceof Instruction.Get get ? copyIn(get.object(), index, known) : null;
      int since = holder == null || holder.subject.isConstant() ? index : holder.since;
      after =
          new Known(with(known.copies, new Copy(ssa.written(index), subject, since)), known.tests);
    } else if (instruction instanceof Instruction.NewClosure closure) {
      List<PassedTest> tests = new ArrayList<>();
      known
          .lasting()
          .tests
          .forEach(
              test ->
                  tests.add(
                      new PassedTest(
                          test.subject(), test.test(), test.other(), test.outcome(), -1)));
      byClosure.merge(closure.function(), tests, PassedTests::common);
    } else if (instruction instanceof Instruction.Declare declare) {
      Subject cell = new Subject.Cell(declare.variable());
      after = known.lasting().without(cell);
      if (cell.isConstant() && declare.value() instanceof Operand.Register value) {
        // The function itself goes on to test the register, and its closures read the cell.
        Copy copy = new Copy(ssa.root(ssa.read(index, value.index())), cell, index);
        after = new Known(with(after.copies, copy), after.tests);
      }
    } else if (!onlyReads(instruction)) {
      after = known.lasting();
    }
    int[] successors = body.control().successors(index);
    for (int way = 0; way < successors.length; way++) {
      PassedTest test =
          instruction instanceof Instruction.Branch branch
              ? test(branch, index, way == 0, known)
              : null;
      if (successors[way] > index) {
        before[successors[way]] =
            (test == null ? after : new Known(after.copies, with(after.tests, test)))
                .meet(before[successors[way]]);
      }
    }
  }

  /** These change nothing, unless they run a getter or a conversion. */
  private static boolean onlyReads(Instruction instruction) {
    return instruction instanceof Instruction.Move
        || instruction instanceof Instruction.Jump
        || instruction instanceof Instruction.Branch
        || instruction instanceof Instruction.Unary
        || instruction instanceof Instruction.Binary
        || instruction instanceof Instruction.Get
        || instruction instanceof Instruction.NewArray
        || instruction instanceof Instruction.NewObject;
  }

  private @Nullable Subject subject(int index, Known known) {
    Instruction instruction = body.at(index);
    if (instruction instanceof Instruction.Load load) {
      return new Subject.Cell(body.function().cells().all().get(load.cell()));
    } else if (instruction instanceof Instruction.LoadGlobal load) {
      return new Subject.Global(load.name());
    } else if (instruction instanceof Instruction.Get get
        && get.key() instanceof Operand.Constant key
        && get.object() instanceof Operand.Register object) {
      Copy holder = copyIn(object, index, known);
      return new Subject.Field(
          holder == null
              ? new Subject.Name(ssa.root(ssa.read(index, object.index())))
              : holder.subject,
          key);
    }
    return null;
  }

  private @Nullable Copy copyIn(Operand operand, int index, Known known) {
    for (Copy copy : known.copies) {
      if (operand instanceof Operand.Register register
          && copy.root == ssa.root(ssa.read(index, register.index()))) {
        return copy;
      }
    }
    return null;
  }

  private @Nullable PassedTest test(
      Instruction.Branch branch, int index, boolean outcome, Known known) {
    Copy tested = copyIn(branch.condition(), index, known);
    if (tested != null) {
      return new PassedTest(tested.subject, null, null, outcome, tested.since);
    }
    int made =
        branch.condition() instanceof Operand.Register condition
            ? ssa.definition(ssa.root(ssa.read(index, condition.index())))
            : -1;
    Instruction test = made < 0 ? null : body.at(made);
    Operand.Constant other = null;
    if (test instanceof Instruction.Unary unary) {
      tested = copyIn(unary.operand(), made, known);
    } else if (test instanceof Instruction.Binary binary
        && binary.operator() == BinaryOperator.STRICT_EQUAL
        && binary.right() instanceof Operand.Constant constant) {
      tested = copyIn(binary.left(), made, known);
      other = constant;
    }
    return tested == null
        ? null
        : new PassedTest(tested.subject, test, other, outcome, tested.since);
  }

  private static <T> List<T> with(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list.subList(list.size() < MOST ? 0 : 1, list.size()));
    longer.add(last);
    return longer;
  }

  private static <T> List<T> common(List<T> one, List<T> other) {
    return kept(one, other::contains);
  }

  private static <T> List<T> kept(List<T> all, Predicate<T> test) {
    List<T> kept = new ArrayList<>(all);
    kept.removeIf(test.negate());
    return kept;
  }
}
