package org.yoctocfa.syntax.internal.scope;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.tree.Node.Member;

/** What the walk has learned about a function, a script, or the initializers of some fields. */
public final class FunctionScope {
  final @Nullable FunctionScope parent;
  final int depth;
  final Scope parameters;
  final Scope body;
  final Exposure exposure = new Exposure();
  final Set<Binding> free = new LinkedHashSet<>(4);
  final Map<Input.Kind, Binding> inputs = new EnumMap<>(Input.Kind.class);
  final List<Member> earlyFields = new ArrayList<>(0);
  final Set<Binding> tested = new LinkedHashSet<>(0);
  final Place place;
  private final boolean arrow;
  private final boolean strict;

  /** When its closure is made. */
  int createdAt;

  /** When the program gets a closure that is not hoisted. */
  int exposedAt;

  /** The parameters, if they are all plain names in sloppy code. */
  @Nullable List<Binding> mappable;

  boolean isEntry;
  boolean isModule;

  /** Whether it is the text of an {@code eval}. */
  boolean isEval;

  /** Whether it defines the fields of a class, or is its implicit constructor. */
  boolean isInitializer;

  boolean isDerived;
  boolean argumentsEscape;

  /** Whether its code has paths that no run takes: those through a shared {@code finally}. */
  boolean hasFalsePaths;

  @Nullable Binding ownName;
  @Nullable Binding mapped;
  @Nullable Binding home;
  @Nullable Binding fields;
  @Nullable FunctionScope initializers;
  @Nullable VariableUse result;

  FunctionScope(@Nullable Scope outer, Place place, boolean arrow, boolean strict) {
    this.parent = outer == null ? null : outer.function;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.place = place;
    this.arrow = arrow && outer != null;
    this.strict = strict;
    this.parameters = new Scope(outer, this);
    this.body = new Scope(parameters, this);
  }

  public boolean isStrict() {
    return strict;
  }

  boolean isArrow() {
    return arrow;
  }

  /** The nearest function that is no arrow: the one whose {@code this} is meant here. */
  public FunctionScope method() {
    FunctionScope method = this;
    while (method.arrow && method.parent != null) {
      method = method.parent;
    }
    return method;
  }

  public Scope parameters() {
    return parameters;
  }

  public Scope body() {
    return body;
  }

  /** The variables of enclosing functions that it uses, or a function inside it. */
  public Set<Binding> free() {
    return free;
  }

  /** The hidden variable that holds {@code this}, {@code arguments} or the like, if it is used. */
  public @Nullable Binding input(Input.Kind kind) {
    return inputs.get(kind);
  }

  Binding needInput(Input.Kind kind) {
    Binding binding = inputs.get(kind);
    if (binding == null) {
      binding =
          switch (kind) {
            case THIS ->
                isDerived ? parameters.hide("this", place, Binding.Kind.VAR) : given("this");
            case NEW_TARGET -> given("new.target");
            case ARGUMENTS -> given("arguments");
            case COUNT -> given("arguments.length");
            default -> given("arguments.callee");
          };
      inputs.put(kind, binding);
    }
    return binding;
  }

  /** Adds a hidden variable that has its value before any of the function's code runs. */
  Binding given(String name) {
    Binding binding = parameters.hide(name, place, Binding.Kind.LET);
    binding.timeline.toggle(0);
    return binding;
  }

  public boolean isEntry() {
    return isEntry;
  }

  /** Whether it is the top level of an ES module. */
  public boolean isModule() {
    return isModule;
  }

  public boolean isDerived() {
    return isDerived;
  }

  /** Whether its arguments object is of the sloppy sort, which has a {@code callee}. */
  public boolean hasSloppyArguments() {
    return mappable != null;
  }

  public @Nullable Binding ownName() {
    return ownName;
  }

  /** Holds the arguments object in which the parameters live, if they do. */
  public @Nullable Binding mapped() {
    return mapped;
  }

  /** Holds the object that a method was defined on. */
  public @Nullable Binding home() {
    return home;
  }

  /** Holds the function with which a constructor sets its fields, if there are any. */
  public @Nullable Binding fields() {
    return fields;
  }

  /** Of a constructor: the function that {@link #fields} holds. */
  public @Nullable FunctionScope initializers() {
    return initializers;
  }

  /** Of initializers: the first fields, up to one that is computed or may look at their object. */
  public List<Member> earlyFields() {
    return earlyFields;
  }

  /** The variables of enclosing functions on whose values its own code branches. */
  public Set<Binding> tested() {
    return tested;
  }

  /** The use of {@code this} with which a derived constructor returns. */
  public @Nullable VariableUse result() {
    return result;
  }
}
