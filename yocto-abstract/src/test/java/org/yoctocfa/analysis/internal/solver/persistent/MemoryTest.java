package org.yoctocfa.analysis.internal.solver.persistent;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.internal.Sandbox;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Merge;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.solver.Collector;
import org.yoctocfa.analysis.internal.solver.StoreLaws;

class MemoryTest {
  private final Sandbox sandbox = new Sandbox(Configuration.defaults());
  private final Merge join = sandbox.domain.joining();
  private final Key key = sandbox.keys.named("key");

  @Test
  void obeysTheLaws() {
    new Memories().check();
  }

  @Test
  void aCertainWriteOverwritesOnlyWhereAnAddressStandsForOneObject() {
    AddressContents one = write(AddressContents.initial(sandbox.object()), "a");
    assertEquals("\"b\"", read(write(one, "b")));
    assertEquals("\"a\" | \"b\"", read(write(one.plus(one, join), "b")));
  }

  @Test
  void collectionKeepsJustWhatTheRootsReach() {
    Address root = sandbox.object();
    Address reached = sandbox.object();
    Address garbage = sandbox.object();
    Memory kept =
        Memory.EMPTY
            .put(write(AddressContents.initial(root), reached))
            .put(write(AddressContents.initial(reached), root))
            .put(write(AddressContents.initial(garbage), root))
            .collect(List.of(root), Collector.REACHABLE);
    assertEquals(List.of(root.id(), reached.id()), kept.addresses().stream().boxed().toList());
  }

  private AddressContents write(AddressContents contents, Object value) {
    return contents.write(key, Property.of(sandbox.value(value)), true, join);
  }

  private String read(AddressContents contents) {
    return sandbox.show(contents.read(key, join).value());
  }

  private static final class Memories extends StoreLaws<Memory> {
    @Override
    protected Memory bottom() {
      return Memory.EMPTY;
    }

    @Override
    protected Memory of(Write write) {
      return Memory.EMPTY.put(
          AddressContents.initial(write.address())
              .write(write.key(), propertyOf(write), false, sandbox.domain.joining()));
    }

    @Override
    protected Memory join(Memory old, Memory next, boolean widening) {
      return old.merge(next, widening ? sandbox.domain.widening() : sandbox.domain.joining());
    }

    @Override
    protected BiFunction<Address, Key, Property> reader(Memory store) {
      return (address, key) -> {
        AddressContents contents = store.get(address.id());
        return contents == null ? Property.NONE : contents.read(key, sandbox.domain.joining());
      };
    }

    @Override
    protected Collection<Key> keys(Memory store, Address address) {
      AddressContents contents = store.get(address.id());
      return contents == null ? List.of() : contents.keys();
    }
  }
}
