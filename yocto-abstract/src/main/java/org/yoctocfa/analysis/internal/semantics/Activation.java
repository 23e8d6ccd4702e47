package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.semantics.code.FunctionBody;
import org.yoctocfa.syntax.internal.core.CoreFunction;

/** A closure with the context that it was called in, and what its instructions were seen to do. */
public final class Activation {
  /** A call that an instruction of this activation makes, in a context. */
  public record Call(int index, CallContext context, Activation callee) {}

  /** An instruction's use of something that is not modelled. */
  public record Unmodelled(int index, String name) {}

  private final int id;
  private final @Nullable Address closure;
  private final FunctionBody body;
  private final CallContext context;
  private final List<Address> cells;

  private Set<Address> made = Set.of();

  private final BitSet reached = new BitSet();
  final BitSet passed = new BitSet();
  final BitSet raising = new BitSet();
  final List<Call> calls = new ArrayList<>();
  private Set<Unmodelled> unmodelled = Set.of();

  Activation(
      int id,
      @Nullable Address closure,
      FunctionBody body,
      CallContext context,
      List<Address> cells) {
    this.id = id;
    this.closure = closure;
    this.body = body;
    this.context = context;
    this.cells = cells;
  }

  /** Dense, from 0 for the program itself. */
  public int id() {
    return id;
  }

  /** Null for the program itself. */
  public @Nullable Address closure() {
    return closure;
  }

  public FunctionBody body() {
    return body;
  }

  public CoreFunction function() {
    return body.function();
  }

  public boolean isBuiltIn() {
    return body.function().isBuiltIn();
  }

  public CallContext context() {
    return context;
  }

  /** The bindings of its function's cells, and any others that it needs alive. */
  public List<Address> cells() {
    return cells;
  }

  /** Gives a cell another binding from here on. Only for an activation that stands for one call. */
  public void rebind(int cell, Address binding) {
    cells.set(cell, binding);
  }

  /** The instructions that an engine has run. */
  public BitSet reached() {
    return reached;
  }

  /** The instructions that may get past their own check for a {@link Fault}. */
  public BitSet passed() {
    return passed;
  }

  /** The instructions that raise an exception themselves, rather than through a call. */
  public BitSet raising() {
    return raising;
  }

  /** May hold repeats. */
  public List<Call> calls() {
    return calls;
  }

  /** The closures that it makes, if it is a built-in. */
  public Set<Address> made() {
    return made;
  }

  void make(Address function) {
    made = made.isEmpty() ? new LinkedHashSet<>(2) : made;
    made.add(function);
  }

  public Set<Unmodelled> unmodelled() {
    return unmodelled;
  }

  public void use(Unmodelled use) {
    unmodelled = unmodelled.isEmpty() ? new LinkedHashSet<>(2) : unmodelled;
    unmodelled.add(use);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
