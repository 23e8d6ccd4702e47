package org.yoctocfa.analysis.internal.solver.global;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.solver.StoreLaws;

class AddressTableTest {
  @Test
  void obeysTheLaws() {
    new Histories().check();
  }

  /**
   * The global store is mutable, so an element is the list of writes that made it. The laws then
   * say that neither the order of the writes nor the reads between them matter.
   */
  private static final class Histories extends StoreLaws<List<StoreLaws.Write>> {
    @Override
    protected List<Write> bottom() {
      return List.of();
    }

    @Override
    protected List<Write> of(Write write) {
      return List.of(write);
    }

    @Override
    protected List<Write> join(List<Write> old, List<Write> next, boolean widening) {
      Function<Address, AddressTable> store = replay(old);
      List<Write> all = new ArrayList<>(old);
      for (Write write : next) {
        if (store.apply(write.address()).write(write.key(), propertyOf(write))) {
          all.add(write);
        }
      }
      return all.size() == old.size() ? old : all;
    }

    private Function<Address, AddressTable> replay(List<Write> writes) {
      Map<Address, AddressTable> tables = new HashMap<>();
      Function<Address, AddressTable> store =
          address -> tables.computeIfAbsent(address, this::table);
      for (Write write : writes) {
        AddressTable table = store.apply(write.address());
        table.write(write.key(), propertyOf(write));
        table.read(write.key().any(), null);
      }
      return store;
    }

    private AddressTable table(Address address) {
      return new AddressTable(
          address, InitialStore.UNTOUCHED, sandbox.domain.joining(), new Worklist());
    }

    @Override
    protected BiFunction<Address, Key, Property> reader(List<Write> writes) {
      Function<Address, AddressTable> store = replay(writes);
      return (address, key) -> store.apply(address).read(key, null);
    }

    @Override
    protected Collection<Key> keys(List<Write> writes, Address address) {
      return replay(writes).apply(address).keys(null);
    }
  }
}
