package org.yoctocfa.analysis.internal.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.internal.Sandbox;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Views;
import org.yoctocfa.analysis.internal.testing.laws.DomainLaws;

/** The laws of a store, which describes writes: each must show in every read that may meet it. */
public abstract class StoreLaws<S> extends DomainLaws<S, StoreLaws.Write> {
  public record Write(Address address, Key key, Object value) {}

  protected final Sandbox sandbox =
      new Sandbox(Configuration.defaults().with("numbers", "sign").with("strings", "type"));

  private final List<Address> addresses = List.of(sandbox.object(), sandbox.object());
  private final Key name = sandbox.keys.named("name");
  private final Key first = sandbox.keys.position(0);
  private final List<Key> keys =
      List.of(name, sandbox.keys.named("other"), first, Key.ANY_NAME, Key.ANY_INDEX);

  /** Reads from one store. */
  protected abstract BiFunction<Address, Key, Property> reader(S store);

  protected abstract Collection<Key> keys(S store, Address address);

  protected final Property propertyOf(Write write) {
    return Property.of(sandbox.value(write.value), Property.ENUMERABLE);
  }

  @Override
  protected final List<Write> values() {
    Address one = addresses.get(0);
    Address other = addresses.get(1);
    return List.of(
        new Write(one, name, 1.0),
        new Write(one, name, other),
        new Write(one, first, "a"),
        new Write(one, Key.ANY_NAME, -1.0),
        new Write(one, Key.ANY_INDEX, true),
        new Write(other, name, one),
        new Write(other, Key.ANY_NAME, false));
  }

  @Override
  protected final boolean contains(S store, Write write) {
    BiFunction<Address, Key, Property> reader = reader(store);
    return keys.stream()
        .filter(key -> key == write.key || key == write.key.any() || key.any() == write.key)
        .allMatch(key -> sandbox.contains(reader.apply(write.address, key).value(), write.value));
  }

  @Override
  protected final Object view(S store) {
    BiFunction<Address, Key, Property> reader = reader(store);
    List<Object> view = new ArrayList<>();
    for (Address address : addresses) {
      view.add(Set.copyOf(keys(store, address)));
      keys.forEach(key -> view.add(Views.of(reader.apply(address, key))));
    }
    return view;
  }
}
