package org.yoctocfa.analysis.internal.precision.exact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Merge;
import org.yoctocfa.analysis.internal.domain.Property;

/** What one address holds in an {@link ExactStore}. Only the store that owns it may change it. */
final class ExactObject {
  final Address address;
  final Object owner;

  /** Whether it stands for more than one concrete thing, so that a write only adds to it. */
  boolean many;

  /** Whether the order of its keys is known. */
  private boolean ordered = true;

  /** What was written, the oldest key first. */
  private final Map<Key, Property> written;

  /** By sort, what was written under unknown keys; null if nothing was. */
  private Property @Nullable [] unlisted;

  /** By sort, the join of all properties, once it has been asked for. */
  private @Nullable Property @Nullable [] joined;

  ExactObject(Address address, Object owner, boolean many) {
    this.address = address;
    this.owner = owner;
    this.many = many;
    this.written = new LinkedHashMap<>(4);
  }

  ExactObject copy(Object newOwner) {
    ExactObject copy = new ExactObject(address, newOwner, many);
    copy.ordered = ordered;
    copy.written.putAll(written);
    copy.unlisted = unlisted == null ? null : unlisted.clone();
    return copy;
  }

  Property read(Key key, Merge join) {
    if (key.isAny()) {
      joined = joined == null ? new Property[Key.ANY.size()] : joined;
      Property all = joined[key.id()];
      if (all == null) {
        all = read(key.unlisted(), join);
        for (Key one : keys()) {
          all = one.sort() == key.sort() ? all.merge(read(one, join), join) : all;
        }
        joined[key.id()] = all;
      }
      return all;
    }
    Property known = written.get(key);
    if (known != null) {
      return known;
    }
    Property initial = address.initial(key);
    return unlisted == null || !key.isString()
        ? initial
        : initial.merge(unlisted[key.any().id()], join);
  }

  Collection<Key> keys() {
    if (written.isEmpty()) {
      return address.initialKeys();
    }
    Set<Key> keys = new LinkedHashSet<>(address.initialKeys());
    keys.addAll(written.keySet());
    return keys;
  }

  @Nullable List<Key> keysInOrder(Merge join) {
    if (many || !ordered || unlisted != null) {
      return null;
    }
    Set<Key> all = new LinkedHashSet<>();
    for (Key key : address.initialKeys()) {
      if (address.initial(key).mayExist()) {
        all.add(key);
      }
    }
    all.addAll(written.keySet());
    List<Key> keys = new ArrayList<>();
    for (Key key : all) {
      Property property = read(key, join);
      if (key.sort() != Key.Sort.SLOT && property.mayExist()) {
        if (property.mayBe(Property.MISSING) || !key.isExact()) {
          return null;
        }
        keys.add(key);
      }
    }
    return keys;
  }

  void write(Key key, Property property, boolean certain, Merge join) {
    if (key.isString() && joined != null) {
      joined[key.any().id()] = null;
    }
    if (key.isAny()) {
      writeAny(key, property, join);
      return;
    }
    Property old = read(key, join);
    boolean strong = certain && !many;
    if (key.sort() != Key.Sort.SLOT && key.sort() != Key.Sort.INDEX && property.mayExist()) {
      // A key that is deleted and added again moves to the end.
      ordered &=
          old.mayExist()
              ? !old.mayBe(Property.MISSING)
              : strong && !address.initial(key).mayExist();
      if (!old.mayExist()) {
        written.remove(key);
      }
    }
    written.put(key, strong ? property : old.merge(property, join));
  }

  private void writeAny(Key any, Property property, Merge join) {
    if (unlisted == null) {
      unlisted = new Property[] {Property.NONE, Property.NONE, Property.NONE};
    }
    unlisted[any.id()] = unlisted[any.id()].merge(property, join);
    written.replaceAll((key, old) -> key.sort() == any.sort() ? old.merge(property, join) : old);
  }

  /** Adds what the same address holds on another path. */
  void join(ExactObject other, Merge join) {
    Set<Key> keys = new LinkedHashSet<>(written.keySet());
    keys.addAll(other.written.keySet());
    ordered &= other.ordered && addedKeys().equals(other.addedKeys());
    for (Key key : keys) {
      written.put(key, read(key, join).merge(other.read(key, join), join));
    }
    if (other.unlisted != null) {
      unlisted = unlisted == null ? other.unlisted.clone() : unlisted;
      for (int sort = 0; sort < unlisted.length; sort++) {
        unlisted[sort] = unlisted[sort].merge(other.unlisted[sort], join);
      }
    }
    many |= other.many;
    joined = null;
  }

  /** The keys whose place in the order depends on when they were written. */
  private List<Key> addedKeys() {
    List<Key> keys = new ArrayList<>();
    for (Key key : written.keySet()) {
      if (key.sort() != Key.Sort.SLOT && key.sort() != Key.Sort.INDEX) {
        keys.add(key);
      }
    }
    return keys;
  }
}
