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

/** A state that passes everything on to another: a base for those that watch or change a part. */
public abstract class ForwardingState implements State {
  private State inner;

  protected ForwardingState(State inner) {
    this.inner = inner;
  }

  protected final void forwardTo(State other) {
    inner = other;
  }

  @Override
  public Activation activation() {
    return inner.activation();
  }

  @Override
  public CallContext context() {
    return inner.context();
  }

  @Override
  public int index() {
    return inner.index();
  }

  @Override
  public Value register(int register) {
    return inner.register(register);
  }

  @Override
  public Arguments arguments() {
    return inner.arguments();
  }

  @Override
  public void proceed(Value result) {
    inner.proceed(result);
  }

  @Override
  public void branch(boolean outcome, List<Value> narrowed) {
    inner.branch(outcome, narrowed);
  }

  @Override
  public void leave(Value result) {
    inner.leave(result);
  }

  @Override
  public void raise(Value exception) {
    inner.raise(exception);
  }

  @Override
  public boolean invoke(Activation callee, Arguments arguments, Resume resume) {
    return inner.invoke(callee, arguments, resume);
  }

  @Override
  public void allocate(Address address) {
    inner.allocate(address);
  }

  @Override
  public Property read(Address address, Key key) {
    return inner.read(address, key);
  }

  @Override
  public void write(Address address, Key key, Property property, boolean certain) {
    inner.write(address, key, property, certain);
  }

  @Override
  public Collection<Key> keys(Address address) {
    return inner.keys(address);
  }

  @Override
  public void note(Case name, Value value) {
    inner.note(name, value);
  }

  @Override
  public Map<Case, Value> notes(int index) {
    return inner.notes(index);
  }

  @Override
  public boolean isExact(Address address) {
    return inner.isExact(address);
  }

  @Override
  public @Nullable List<Key> keysInOrder(Address address) {
    return inner.keysInOrder(address);
  }

  @Override
  public boolean isNews(Address address, int version) {
    return inner.isNews(address, version);
  }
}
