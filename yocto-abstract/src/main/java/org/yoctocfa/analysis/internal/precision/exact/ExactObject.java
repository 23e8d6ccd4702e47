package org.yoctocfa.analysis.internal.precision.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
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
    if (many
        || !ordered
        || unlisted != null
        || address.initial(Key.ANY_NAME.unlisted()).mayExist()
        || address.initial(Key.ANY_INDEX.unlisted()).mayExist()) {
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

  /** Adds what the same address holds on another path. False if that is nothing new. */
  boolean join(ExactObject other, Merge join) {
    boolean inOrder = ordered && other.ordered && addedKeys().equals(other.addedKeys());
    boolean grown = inOrder != ordered || (other.many && !many);
    ordered = inOrder;
    many |= other.many;
    Set<Key> keys = new LinkedHashSet<>(written.keySet());
    keys.addAll(other.written.keySet());
    for (Key key : keys) {
      Property old = read(key, join);
      Property both = old.merge(other.read(key, join), join);
      grown |= both != old;
      written.put(key, both);
    }
    if (other.unlisted != null) {
      unlisted =
          unlisted == null
              ? new Property[] {Property.NONE, Property.NONE, Property.NONE}
              : unlisted;
      for (int sort = 0; sort < unlisted.length; sort++) {
        Property old = unlisted[sort];
        unlisted[sort] = old.merge(other.unlisted[sort], join);
        grown |= unlisted[sort] != old;
      }
    }
    joined = null;
    return grown;
  }

  /** Passes on each address that it leads to, some more than once. */
  void forEachReference(Merge join, Consumer<Address> action) {
    address.environment().forEach(action);
    List<Property> properties = new ArrayList<>(unlisted == null ? List.of() : List.of(unlisted));
    // What a built-in starts with leads only to other built-ins.
    for (Key key : address.isPermanent() ? written.keySet() : keys()) {
      properties.add(read(key, join));
      if (key.symbol() != null) {
        action.accept(key.symbol());
      }
    }
    for (Property property : properties) {
      Renaming.forEachAddress(property.value(), action);
      Renaming.forEachAddress(property.getters(), action);
      Renaming.forEachAddress(property.setters(), action);
    }
  }

  /** The same contents under other names. */
  ExactObject renamed(Renaming renaming, Object newOwner, Merge join) {
    Address name = renaming.of(address);
    ExactObject renamed = new ExactObject(name, newOwner, many || name != address);
    renamed.ordered = ordered;
    for (Key key : name == address ? written.keySet() : keys()) {
      Property property = renaming.of(read(key, join));
      Key other = renaming.of(key);
      // The new key stands for many, and the object has only some of them.
      renamed.written.merge(
          other,
          other == key ? property : property.merge(Property.ABSENT, join),
          (one, two) -> one.merge(two, join));
    }
    if (unlisted != null) {
      Property[] all = unlisted;
      renamed.unlisted = new Property[all.length];
      Arrays.setAll(renamed.unlisted, sort -> renaming.of(all[sort]));
    }
    return renamed;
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
