package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.scope.Binding;
import org.yoctocfa.syntax.internal.scope.FunctionScope;
import org.yoctocfa.syntax.internal.scope.Scope;
import org.yoctocfa.syntax.internal.scope.VariableUse;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;

/** Declares, reads and writes variables, wherever each of them lives. */
final class Variables {
  /** No {@code let} at the top of a script may hide these. */
  private static final Set<String> PERMANENT_GLOBALS = Set.of("undefined", "NaN", "Infinity");

  private final Body body;
  private final Map<Binding, Register> registers = new IdentityHashMap<>(8);
  private final Map<Register, Binding> holders = new IdentityHashMap<>(8);

  /** The declared variables in scope whose cells exist, if closures keep their whole scope. */
  private final Set<Variable> visible = new LinkedHashSet<>();

  Variables(Body body) {
    this.body = body;
  }

  Collection<Variable> capturesOf(FunctionScope function) {
    List<Variable> captures = new ArrayList<>();
    for (Binding binding : function.free()) {
      captures.add(binding.variable());
    }
    if (body.unit.wholeScope()) {
      captures.addAll(body.code.captures());
      captures.addAll(visible);
    }
    return captures;
  }

  /** Gives a scope's variables their registers. Returns the mark above them. */
  int reserve(Scope scope) {
    for (Binding binding : scope.bindings()) {
      if (binding.hasRegister()) {
        Register register = body.code.temporary();
        registers.put(binding, register);
        holders.put(register, binding);
      }
    }
    return body.code.mark();
  }

  /**
   * Loads the captured variables that the function tests and that never change. In a register, what
   * an analysis learns from the test holds for the uses that follow.
   */
  void loadTested(Place place) {
    for (Binding binding : body.scope.tested()) {
      if (binding.variable().isFixed()) {
        registers.put(binding, body.code.load(place, null, binding.variable(), false));
      }
    }
  }

  /** Opens a scope, if there is one, and makes its functions. Returns a mark for {@link #leave}. */
  int enter(@Nullable Scope scope, Place place) {
    Code code = body.code;
    int outside = code.mark();
    if (scope == null) {
      return outside;
    }
    int inside = reserve(scope);
    declare(scope, place);
    for (Scope.Copy copy : scope.copies()) {
      initialize(place, copy.to(), read(place, copy.from(), null));
      code.release(inside);
    }
    for (Scope.Hoisted hoisted : scope.hoisted()) {
      if (isLinked(hoisted.binding())) {
        continue;
      }
      Expression.Function function = hoisted.function();
      Binding binding = hoisted.binding();
      Register closure = Functions.closure(body, function, new Constant(""), register(binding));
      if (hoisted.replacesParameter()) {
        assign(function.place(), binding, closure);
      } else {
        initialize(function.place(), binding, closure);
      }
      code.release(inside);
    }
    return outside;
  }

  void leave(@Nullable Scope scope, int mark) {
    if (scope != null) {
      for (Binding binding : scope.bindings()) {
        holders.remove(registers.remove(binding));
        visible.remove(binding.variable());
      }
    }
    body.code.release(mark);
  }

  /** Makes what must exist from the start of a scope: early cells, and {@code var}s. */
  void declare(Scope scope, Place place) {
    for (Binding binding : scope.bindings()) {
      if (body.scope.isEntry()
          && scope == body.scope.body()
          && binding.kind() != Binding.Kind.GLOBAL
          && PERMANENT_GLOBALS.contains(binding.name())) {
        Place name = binding.variable().place();
        Operand message =
            new Constant("Identifier '" + binding.name() + "' has already been declared");
        body.code.throwValue(
            name,
            body.code.operate(
                name, null, Primitive.NEW_ERROR, new Constant("SyntaxError"), message),
            false);
      }
      if (isLinked(binding)) {
        continue;
      }
      if (binding.kind() == Binding.Kind.GLOBAL) {
        declareGlobal(binding);
      } else if (binding.showsUndefined()) {
        write(binding.variable().place(), binding, Operand.UNDEFINED, true);
      } else if (binding.hasCell() && !binding.isDeclaredLate()) {
        declareCell(place, binding, null);
      }
    }
  }

  /** Whether it was set up when its module was linked. */
  private static boolean isLinked(Binding binding) {
    return binding.isStatic() && binding.owner().isModule();
  }

  private void declareGlobal(Binding binding) {
    if (binding.isHoistedFunction()) {
      return;
    }
    Code code = body.code;
    Place place = binding.variable().place();
    boolean initialized = !binding.showsUndefined();
    code.emit(
        new Instruction.DeclareGlobal(new Site(place), binding.variable(), null, initialized));
    if (!initialized) {
      int mark = code.mark();
      record(place, binding, loadGlobal(place, binding.name(), false, null));
      code.release(mark);
    }
  }

  private void declareCell(Place place, Binding binding, @Nullable Operand value) {
    Variable variable = binding.variable();
    body.code.emit(
        new Instruction.Declare(new Site(place), body.code.cell(variable), variable, value));
    if (body.unit.wholeScope() && binding.isDeclared() && !binding.isStatic()) {
      visible.add(variable);
    }
  }

  /** Gives the next round of a loop its own copies of the variables that closures hold. */
  void renew(Scope scope, Place place) {
    int mark = body.code.mark();
    for (Binding binding : scope.bindings()) {
      if (binding.isCaptured() && binding.kind() == Binding.Kind.LET) {
        declareCell(place, binding, read(place, binding, null));
        body.code.release(mark);
      }
    }
  }

  /** The register in which this function holds a variable, if any. */
  @Nullable Register register(Binding binding) {
    return registers.get(binding);
  }

  /** The register in which the next value of a name may be computed, if any. */
  @Nullable Register destination(Identifier name) {
    Binding declared = body.unit.scopes().declaration(name);
    if (declared != null) {
      return register(declared);
    }
    VariableUse reference = body.unit.scopes().reference(name);
    if (reference == null) {
      return null;
    }
    Binding binding = reference.binding();
    boolean certain =
        binding.kind() == Binding.Kind.LET && reference.state() == VariableUse.State.READY;
    return certain || binding.kind() == Binding.Kind.VAR ? register(binding) : null;
  }

  /** Copies a value out of a variable that the text from {@code start} to {@code end} assigns. */
  Operand keep(Operand value, Place place, int start, int end) {
    Binding holder = value instanceof Register register ? holders.get(register) : null;
    return holder != null && holder.isAssignedBetween(start, end)
        ? body.code.move(place, body.code.temporary(), value)
        : value;
  }

  /** Reads a name. If it is {@code optional}, as under {@code typeof}, it need not exist. */
  Operand read(Identifier name, boolean optional, @Nullable Register hint) {
    return ObjectScopes.mayHide(body, name)
        ? ObjectScopes.read(body, ObjectScopes.locate(body, name), optional)
        : readVariable(name, optional, hint);
  }

  /** Reads a name that no object in scope has. */
  Operand readVariable(Identifier name, boolean optional, @Nullable Register hint) {
    VariableUse reference = body.unit.scopes().reference(name);
    if (reference != null) {
      return read(name.place(), reference, hint);
    }
    return switch (name.name()) {
      case "undefined" -> Operand.UNDEFINED;
      case "NaN" -> new Constant(Double.NaN);
      case "Infinity" -> new Constant(Double.POSITIVE_INFINITY);
      default ->
          body.unit.builtIn()
              ? new Intrinsic(name.name())
              : loadGlobal(name.place(), name.name(), optional, hint);
    };
  }

  Operand read(Place place, VariableUse reference, @Nullable Register hint) {
    Binding binding = reference.binding();
    if (reference.state() == VariableUse.State.READY || binding.startsUndefined()) {
      return read(place, binding, hint);
    }
    if (reference.state() == VariableUse.State.UNCERTAIN) {
      return body.code.load(place, hint, binding.variable(), true);
    }
    String message = "Cannot access '" + binding.name() + "' before initialization";
    body.code.fail(place, Fault.UNINITIALIZED_VARIABLE, message);
    return Operand.UNDEFINED;
  }

  /** Reads a variable that surely has a value. */
  Operand read(Place place, Binding binding, @Nullable Register hint) {
    if (binding.kind() == Binding.Kind.GLOBAL) {
      return loadGlobal(place, binding.name(), false, hint);
    }
    if (binding.mappedIndex() >= 0) {
      int mark = body.code.mark();
      Operand arguments = mappedArguments(place, binding);
      Register value = body.code.result(mark, hint);
      body.code.operate(place, value, Primitive.GET_PARAMETER, arguments, index(binding));
      // It may have been written through the arguments object.
      record(place, binding, value);
      return value;
    }
    Register register = register(binding);
    return register != null ? register : body.code.load(place, hint, binding.variable(), false);
  }

  /** Reads {@code this}, which a derived constructor has only once it has called {@code super}. */
  Operand readThis(Place place, VariableUse reference) {
    Operand self = read(place, reference.binding(), null);
    if (reference.state() != VariableUse.State.READY) {
      String message =
          "Must call super constructor in derived class before accessing 'this' or returning from"
              + " derived constructor";
      body.code.require(
          place, UnaryOperator.TYPEOF_UNDEFINED, self, false, Fault.OTHER_REFERENCE_ERROR, message);
    }
    return self;
  }

  private Register loadGlobal(Place place, String name, boolean optional, @Nullable Register hint) {
    Register target = body.code.orTemporary(hint);
    body.code.emit(new Instruction.LoadGlobal(new Site(place), target, name, optional));
    return target;
  }

  /** Initializes or assigns a name, whichever the text does there. */
  void write(Identifier name, Operand value) {
    Place place = name.place();
    Binding declared = body.unit.scopes().declaration(name);
    VariableUse reference = body.unit.scopes().reference(name);
    if (declared != null) {
      initialize(place, declared, value);
      return;
    }
    if (reference == null) {
      body.code.emit(new Instruction.StoreGlobal(new Site(place), name.name(), null, value));
      return;
    }
    Binding binding = reference.binding();
    if (reference.state() != VariableUse.State.READY && !binding.startsUndefined()) {
      int mark = body.code.mark();
      read(place, reference, null);
      body.code.release(mark);
    }
    boolean ownName = binding.kind() == Binding.Kind.OWN_NAME;
    if (binding.kind() == Binding.Kind.CONST || (ownName && body.scope.isStrict())) {
      body.code.fail(place, Fault.CONST_ASSIGNMENT, "Assignment to constant variable.");
    } else if (!ownName) {
      assign(place, binding, value);
    }
  }

  void initialize(Place place, Binding binding, Operand value) {
    if (binding.kind() == Binding.Kind.GLOBAL) {
      body.code.emit(
          new Instruction.DeclareGlobal(new Site(place), binding.variable(), value, false));
    } else {
      write(place, binding, value, binding.isDeclaredLate());
    }
  }

  void assign(Place place, Binding binding, Operand value) {
    if (binding.kind() == Binding.Kind.GLOBAL) {
      body.code.emit(
          new Instruction.StoreGlobal(new Site(place), binding.name(), binding.variable(), value));
    } else {
      write(place, binding, value, binding.startsUndefined() && binding.isDeclaredLate());
    }
  }

  private void write(Place place, Binding binding, Operand value, boolean makesCell) {
    Code code = body.code;
    int mark = code.mark();
    Register register = register(binding);
    if (binding.mappedIndex() >= 0) {
      code.perform(
          place, Primitive.SET_PARAMETER, mappedArguments(place, binding), index(binding), value);
      record(place, binding, code.move(place, code.temporary(), value));
    } else if (binding.hasCell()) {
      Variable variable = binding.variable();
      if (makesCell) {
        declareCell(place, binding, value);
      } else {
        code.emit(new Instruction.Store(new Site(place), code.cell(variable), variable, value));
      }
      if (register != null) {
        code.move(place, register, value);
      }
    } else if (register != null && isReported(binding)) {
      code.emit(new Instruction.Move(new Site(place), register, binding.variable(), value));
    } else if (register != null) {
      code.move(place, register, value);
    }
    code.release(mark);
  }

  /** Tells observers of a value that a variable has got by other means. */
  private void record(Place place, Binding binding, Register value) {
    if (isReported(binding)) {
      body.code.emit(new Instruction.Move(new Site(place), value, binding.variable(), value));
    }
  }

  private boolean isReported(Binding binding) {
    return binding.isDeclared() && !body.unit.builtIn();
  }

  private Operand mappedArguments(Place place, Binding parameter) {
    return read(place, Objects.requireNonNull(parameter.owner().mapped()), null);
  }

  private static Constant index(Binding parameter) {
    return new Constant((double) parameter.mappedIndex());
  }
}
