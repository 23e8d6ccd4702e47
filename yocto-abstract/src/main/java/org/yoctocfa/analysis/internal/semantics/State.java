package org.yoctocfa.analysis.internal.semantics;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Case;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.syntax.internal.core.Site;

/**
 * What the transfer function sees of an engine: the instruction in hand, its frame, and the store.
 * Each outcome takes the store as it is at that moment, and one step may have several.
 */
public interface State {
  Activation activation();

  /** The context that the activation has reached, which a return may have changed. */
  CallContext context();

  /** The index of the instruction in hand. */
  int index();

  default Site site() {
    return activation().body().at(index()).site();
  }

  /** The user's instruction that the one in hand is, or works for; null in shared built-ins. */
  default @Nullable Site origin() {
    return activation().isBuiltIn() ? context().origin() : site();
  }

  /** A register that is one of {@link Control#operands}. */
  Value register(int register);

  /** Only for the first instruction of a function, and the inputs that follow it. */
  Arguments arguments();

  /** Outcome: the instruction succeeds, and gives its target, if it has one, this value. */
  void proceed(Value result);

  /** Outcome: a branch goes one way, with each of {@link Control#operands} narrowed. */
  void branch(boolean outcome, List<Value> narrowed);

  /** Outcome: the function returns. */
  void leave(Value result);

  /** Outcome: an exception goes to the instruction's handler, or else to the callers. */
  void raise(Value exception);

  /**
   * Outcome: a function runs. What it returns goes to {@link Rules#resume}, and what it throws is
   * raised here. False if the engine knew of this call already.
   */
  boolean invoke(Activation callee, Arguments arguments, Resume resume);

  /**
   * One more concrete thing lives at an address, and holds what is {@linkplain Address#initial}.
   */
  void allocate(Address address);

  Property read(Address address, Key key);

  /**
   * Adds to what a key may hold. If {@code certain} that the write happens and hits nothing else,
   * an engine that knows the address to stand for one concrete thing may overwrite.
   */
  void write(Address address, Key key, Property property, boolean certain);

  /** The exact keys that an address had at first or has been written under. */
  Collection<Key> keys(Address address);

  /** Whether the address is one concrete thing, and the store holds what it has at this moment. */
  default boolean isExact(Address address) {
    return false;
  }

  /** The string and symbol keys that an exact object surely has, oldest first; null if unsure. */
  default @Nullable List<Key> keysInOrder(Address address) {
    return null;
  }

  /**
   * False only if the instruction in hand has asked before, with the same {@code version}, and
   * nothing that the address holds has changed since; or if it asks about an address that stands
   * for this one too.
   */
  default boolean isNews(Address address, int version) {
    return true;
  }

  /** Remembers one case of the instruction in hand, for the whole activation. */
  void note(Case name, Value value);

  /** The cases of an instruction of this activation. The one in hand runs again if they grow. */
  Map<Case, Value> notes(int index);
}
