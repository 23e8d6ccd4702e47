package org.yoctocfa.syntax.internal.scope;

import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Variable;

/** A variable, with what the walk has learned about its uses, and so where it has to live. */
public final class Binding {
  /** How a variable starts, and what assigning it does. */
  public enum Kind {
    /** Undefined until assigned. So is {@code this} in a derived constructor. */
    VAR,
    /** Has one initializer: {@code let}, a class, a function, a parameter, an input. */
    LET,
    CONST,
    /** The name of a function expression, inside it. */
    OWN_NAME,
    /** A top-level {@code var} or function of the entry. */
    GLOBAL,
    /** A part of a class or a literal that its methods need, set before any of them can run. */
    PART
  }

  private final String name;
  private final Place place;
  private final Kind kind;
  private final FunctionScope owner;
  private @Nullable Variable variable;
  private @Nullable TreeSet<Integer> assignments;

  final Timeline timeline = new Timeline();

  /** Present if a hoisted function is its first value. */
  @Nullable Exposure exposure;

  /** Whether the text declares it. */
  boolean declared;

  /** The writes, but for the one initializer of a variable that has one. */
  int writes;

  boolean used;
  boolean readByOwner;
  boolean writtenInLoop;
  boolean writtenByClosure;
  boolean captured;
  boolean onHeap;

  /** Whether some use may come before it has a value. */
  boolean usedEarly;

  /** Whether its cell must exist from the start of its scope. */
  boolean neededEarly;

  /** Whether it is a {@code let}, a {@code const} or the like, which no {@code var} may pass. */
  boolean lexical;

  /** Whether it has one cell in a whole run, which code reaches without capturing it. */
  boolean isStatic;

  /** Whether a direct {@code eval} has it in scope. */
  boolean seenByEval;

  boolean named;

  /** Whether it is an import that may be read before its module has run. */
  boolean importedEarly;

  int mappedIndex = -1;

  Binding(String name, Place place, Kind kind, FunctionScope owner) {
    this.name = name;
    this.place = place;
    this.kind = kind;
    this.owner = owner;
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public FunctionScope owner() {
    return owner;
  }

  public boolean isDeclared() {
    return declared;
  }

  public boolean isUsed() {
    return used;
  }

  /** Whether a name means it, so that the text can assign it. */
  public boolean isNamed() {
    return named;
  }

  public boolean isStatic() {
    return isStatic;
  }

  /** Whether some use may come before it has a value. */
  public boolean isUsedEarly() {
    return usedEarly;
  }

  /** Makes an import stand for the variable of another module. */
  void alias(Variable exported, boolean early) {
    variable = exported;
    importedEarly = early;
  }

  /** Whether an assignment to its name changes it. */
  public boolean isAssignable() {
    return kind == Kind.VAR || kind == Kind.LET || kind == Kind.GLOBAL;
  }

  /** Lets code that is loaded later read it and, if it is assignable, write it. */
  void makeStatic() {
    isStatic = true;
    captured = true;
    neededEarly = true;
    usedEarly = true;
    writtenByClosure |= isAssignable();
  }

  public boolean isHoistedFunction() {
    return exposure != null;
  }

  public boolean isCaptured() {
    return captured;
  }

  private boolean isReassigned() {
    return writes > (startsUndefined() ? 1 : 0);
  }

  public boolean startsUndefined() {
    return kind == Kind.VAR || kind == Kind.GLOBAL;
  }

  /** Whether the {@code undefined} that a {@code var} starts with can be seen. */
  public boolean showsUndefined() {
    return startsUndefined() && (usedEarly || writes == 0);
  }

  /** Its position in the mapped arguments object, if it lives there; else -1. */
  public int mappedIndex() {
    return mappedIndex;
  }

  public boolean hasCell() {
    return isLocal() && (captured || onHeap || isStatic || (usedEarly && kind != Kind.VAR));
  }

  /** Whether its function can read it from a register, and write through to its cell if any. */
  public boolean hasRegister() {
    if (!isLocal() || kind == Kind.PART) {
      return false;
    } else if (isStatic && owner.isModule && (isHoistedFunction() || showsUndefined())) {
      // It gets its first value when the module is linked.
      return false;
    }
    return !hasCell() || (readByOwner && !writtenByClosure && !onHeap);
  }

  private boolean isLocal() {
    return kind != Kind.GLOBAL && mappedIndex < 0;
  }

  /** Whether its cell is made with its first value, rather than when its scope is entered. */
  public boolean isDeclaredLate() {
    if (isStatic || neededEarly || usedEarly || kind == Kind.PART) {
      return false;
    }
    return kind != Kind.VAR || (writes == 1 && !writtenInLoop && !writtenByClosure);
  }

  void assignedAt(int offset) {
    if (assignments == null) {
      assignments = new TreeSet<>();
    }
    assignments.add(offset);
  }

  /** Whether its own function assigns it in this stretch of the text. */
  public boolean isAssignedBetween(int start, int end) {
    Integer next = assignments == null ? null : assignments.ceiling(start);
    return next != null && next < end;
  }

  public Variable variable() {
    if (variable == null) {
      boolean once = isDeclaredLate() ? !isReassigned() : kind == Kind.VAR && writes == 0;
      variable =
          isStatic
              ? Variable.ofStatic(name, place)
              : new Variable(name, place, hasCell() && once && !seenByEval);
    }
    return variable;
  }

  @Override
  public String toString() {
    return name;
  }
}
