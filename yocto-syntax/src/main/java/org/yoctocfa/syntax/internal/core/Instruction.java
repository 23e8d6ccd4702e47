package org.yoctocfa.syntax.internal.core;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Operand.Register;

/**
 * The instructions that both machines run. A {@code target} is the register that gets the result,
 * once the instruction has succeeded; it may be one of the operands. Strictness is the function's.
 */
public sealed interface Instruction {
  Site site();

  default @Nullable Register target() {
    return null;
  }

  default List<Operand> operands() {
    return List.of();
  }

  /** The variable whose new value this instruction's last operand is. */
  default @Nullable Variable assigned() {
    return null;
  }

  void accept(Visitor visitor);

  /** One method for each kind of instruction. */
  interface Visitor {
    void visit(Move instruction);

    void visit(Input instruction);

    void visit(Declare instruction);

    void visit(Load instruction);

    void visit(Store instruction);

    void visit(DeclareGlobal instruction);

    void visit(LoadGlobal instruction);

    void visit(StoreGlobal instruction);

    void visit(Unary instruction);

    void visit(Binary instruction);

    void visit(NewObject instruction);

    void visit(NewArray instruction);

    void visit(NewClosure instruction);

    void visit(LoadCode instruction);

    void visit(Get instruction);

    void visit(Put instruction);

    void visit(Delete instruction);

    void visit(Call instruction);

    void visit(Construct instruction);

    void visit(Operate instruction);

    void visit(Native instruction);

    void visit(Jump instruction);

    void visit(Branch instruction);

    void visit(Return instruction);

    void visit(Throw instruction);

    void visit(Catch instruction);

    void visit(Fail instruction);
  }

  /**
   * Copies a value. Each binding of a variable that has no cell and is not global is one of these.
   */
  record Move(Site site, Register target, @Nullable Variable assigned, Operand source)
      implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(source);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Reads what the call passed. All of a function's inputs come before its other instructions. */
  record Input(Site site, Register target, Kind kind, int index) implements Instruction {
    public enum Kind {
      /** The argument at {@code index}, or undefined. */
      PARAMETER,
      /** A new array of the arguments from {@code index} on. */
      REST,
      /** How many arguments there are. */
      COUNT,
      /**
       * A new arguments object. Its first {@code index} parameters live in it, for {@link
       * Primitive#GET_PARAMETER}, mapped to the elements that were passed. Its {@code callee} is
       * the function; with an index of -1 it is the accessor that throws.
       */
      ARGUMENTS,
      /** In sloppy code, the global object for nullish and a wrapper for a primitive. */
      THIS,
      NEW_TARGET,
      /** The function object that is running. */
      CALLEE
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Makes a fresh cell for one of the function's own variables; uninitialized without a value. Of a
   * static variable it only says that a load may come too early, and finds this value if any.
   */
  record Declare(Site site, int cell, Variable variable, @Nullable Operand value)
      implements Instruction {
    @Override
    public List<Operand> operands() {
      return value == null ? List.of() : List.of(value);
    }

    @Override
    public @Nullable Variable assigned() {
      return value == null ? null : variable;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Reads a cell. If {@code checked}, an uninitialized one is a fault; if not, it cannot be one.
   */
  record Load(Site site, Register target, int cell, boolean checked) implements Instruction {

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Writes a cell, initialized or not. */
  record Store(Site site, int cell, Variable assigned, Operand value) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(value);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Makes a top-level {@code var} or function of the entry a property of the global object, which
   * cannot be deleted. Without a value, one that exists stays and a new one is undefined. These
   * come before any of the user's code runs.
   *
   * @param initialized it is assigned before anything can read it, so that no run sees it undefined
   */
  record DeclareGlobal(Site site, Variable variable, @Nullable Operand value, boolean initialized)
      implements Instruction {
    @Override
    public List<Operand> operands() {
      return value == null ? List.of() : List.of(value);
    }

    @Override
    public @Nullable Variable assigned() {
      return value == null ? null : variable;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Gets a property of the global object. A missing one is a fault, unless {@code optional}. */
  record LoadGlobal(Site site, Register target, String name, boolean optional)
      implements Instruction {

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Puts a property of the global object. In strict code a missing one is a fault. */
  record StoreGlobal(Site site, String name, @Nullable Variable assigned, Operand value)
      implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(value);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Unary(Site site, Register target, UnaryOperator operator, Operand operand)
      implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(operand);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Binary(Site site, Register target, BinaryOperator operator, Operand left, Operand right)
      implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(left, right);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Makes an empty object. Each {@code initialized} name will be defined before anything can look
   * for it, so an analysis need not think it absent.
   */
  record NewObject(
      Site site, Register target, Operand prototype, List<String> initialized, ObjectKind kind)
      implements Instruction {
    public NewObject(Site site, Register target, Operand prototype, List<String> initialized) {
      this(site, target, prototype, initialized, ObjectKind.OBJECT);
    }

    @Override
    public List<Operand> operands() {
      return List.of(prototype);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Makes an array without holes. */
  record NewArray(Site site, Register target, List<Operand> operands) implements Instruction {

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Makes a function object with {@code length} and {@code name}, and for a plain function its
   * {@code prototype} object. It captures these cells of the running function, in order.
   */
  record NewClosure(
      Site site,
      Register target,
      CoreFunction function,
      List<Integer> captures,
      Operand prototype,
      List<String> initialized)
      implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(prototype);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Makes a closure of the code that a loader gives for some strings. It may capture any cell of
   * the running function. Where an analysis does not know the strings, or has taken too many, it
   * also gives undefined, which the code that follows treats as unmodelled.
   */
  record LoadCode(Site site, Register target, Loader loader, List<Operand> operands)
      implements Instruction {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * {@code object[key]}, getters and primitives included. A nullish object is a fault; otherwise a
   * key that is an object takes {@code slowGet(object, key)}. A search that reaches a proxy takes
   * {@code proxyGet(proxy, key, object)}; Proxy.js has the like for the other instructions.
   */
  record Get(Site site, Register target, Operand object, Operand key) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(object, key);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * {@code object[key] = value}. A refusal is a TypeError in strict code. A key that is an object
   * takes {@code slowPut(object, key, value)}, or {@code slowPutSloppy}. An array's writable {@code
   * length} takes {@code setArrayLength(array, value)}, or {@code setArrayLengthSloppy}.
   */
  record Put(Site site, Operand object, Operand key, Operand value) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(object, key, value);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code delete object[key]}, the key a primitive. A refusal is a TypeError in strict code. */
  record Delete(Site site, Register target, Operand object, Operand key) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(object, key);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Calls a function. If {@code spread}, the one argument is an array, without holes, of the real
   * ones. If {@code written}, the site's place is one of {@link CoreProgram#calls}.
   *
   * @param method the {@code Get} that took the callee from this very receiver, if one did
   * @param job whether the event loop starts a job here. The callee is then a closure that the
   *     library made during the call that registered it, and works on behalf of that call.
   */
  record Call(
      Site site,
      Register target,
      Operand callee,
      Operand receiver,
      List<Operand> arguments,
      boolean spread,
      boolean written,
      @Nullable Site method,
      boolean job)
      implements Instruction {
    /** A call that starts no job. */
    public Call(
        Site site,
        Register target,
        Operand callee,
        Operand receiver,
        List<Operand> arguments,
        boolean spread,
        boolean written,
        @Nullable Site method) {
      this(site, target, callee, receiver, arguments, spread, written, method, false);
    }

    @Override
    public List<Operand> operands() {
      return join(callee, receiver, arguments);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * {@code new}. If the callee {@linkplain CoreFunction.Kind#allocatesThis allocates}, {@code this}
   * inherits from the own data property {@code prototype} of {@code newTarget}, or else from {@code
   * Object.prototype}, and is the result unless the callee returns an object. A new target without
   * such a property, as a proxy is, takes {@code slowConstruct(callee, newTarget, ...arguments)}.
   * That passes a stand-in which has the property, and the real new target in the slot {@code
   * newTarget}.
   */
  record Construct(
      Site site,
      Register target,
      Operand callee,
      Operand newTarget,
      List<Operand> arguments,
      boolean spread,
      boolean written)
      implements Instruction {
    @Override
    public List<Operand> operands() {
      return join(callee, newTarget, arguments);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Operate(Site site, Register target, Primitive primitive, List<Operand> operands)
      implements Instruction {

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Applies a Java function of the library, which neither throws nor touches any property. */
  record Native(Site site, Register target, String name, List<Operand> operands)
      implements Instruction {

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Jump(Site site, int to) implements Instruction {

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Tests truthiness. An analysis learns most if the instruction just before made the condition.
   */
  record Branch(Site site, Operand condition, int ifTrue, int ifFalse) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(condition);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The site is the return statement, or the end of the function. */
  record Return(Site site, Operand value) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(value);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code rethrow} marks lowering's own, after {@code finally} or closing an iterator. */
  record Throw(Site site, Operand value, boolean rethrow) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(value);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Starts a handler, and takes what was thrown. Nothing jumps or falls into it. */
  record Catch(Site site, Register target) implements Instruction {

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Raises an error that lowering could foresee. */
  record Fail(Site site, Fault fault, String message) implements Instruction {

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  private static List<Operand> join(Operand first, Operand second, List<Operand> rest) {
    List<Operand> all = new ArrayList<>(rest.size() + 2);
    all.add(first);
    all.add(second);
    all.addAll(rest);
    return all;
  }
}
