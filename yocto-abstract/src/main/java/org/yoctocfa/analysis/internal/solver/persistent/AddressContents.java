package org.yoctocfa.analysis.internal.solver.persistent;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Merge;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;

/** What one address holds in one store, and whether it stands for more than one concrete thing. */
final class AddressContents {
  private record Entry(Key key, Property property) {}

  final Address address;

  /** Abstract counting (Might and Shivers, "Improving flow analyses via ΓCFA"). */
  final boolean many;

  /** What was written under exact keys, and under the {@linkplain Key#unlisted unlisted} keys. */
  private final IntTrie<Entry> entries;

  private @Nullable Property @Nullable [] summaries;

  private AddressContents(Address address, boolean many, IntTrie<Entry> entries) {
    this.address = address;
    this.many = many;
    this.entries = entries;
  }

  static AddressContents initial(Address address) {
    return new AddressContents(
        address, address.isPermanent() && !address.isBuiltIn(), IntTrie.empty());
  }

  private AddressContents with(boolean nowMany, IntTrie<Entry> changed) {
    return nowMany == many && changed == entries
        ? this
        : new AddressContents(address, nowMany, changed);
  }

  Property read(Key key, Merge join) {
    if (key.isAny()) {
      summaries = summaries == null ? new Property[Key.ANY.size()] : summaries;
      Property known = summaries[key.id()];
      if (known == null) {
        known = summary(key, join);
        summaries[key.id()] = known;
      }
      return known;
    }
    Entry entry = key.isUnlisted() ? null : entries.get(key.id());
    return entry == null ? unwritten(key, join) : entry.property;
  }

  private Property unwritten(Key key, Merge join) {
    Entry unlisted = key.isString() ? entries.get(key.unlisted().id()) : null;
    return unlisted == null
        ? address.initial(key)
        : address.initial(key).merge(unlisted.property, join);
  }

  private Property summary(Key any, Merge join) {
    Property all = read(any.unlisted(), join);
    for (Key key : keys()) {
      if (key.sort() == any.sort()) {
        all = all.merge(read(key, join), join);
      }
    }
    return all;
  }

  boolean wasWritten(Key key) {
    return entries.get(key.id()) != null;
  }

  Set<Key> keys() {
    Set<Key> keys = new LinkedHashSet<>(address.initialKeys());
    entries.forEach(
        (id, entry) -> {
          if (!entry.key.isUnlisted()) {
            keys.add(entry.key);
          }
        });
    return keys;
  }

  AddressContents write(Key key, Property property, boolean certain, Merge widen) {
    if (!key.isAny()) {
      boolean strong = certain && !many;
      return put(key, strong ? property : read(key, widen).merge(property, widen));
    }
    Entry unlisted = entries.get(key.unlisted().id());
    AddressContents all =
        put(key.unlisted(), unlisted == null ? property : unlisted.property.merge(property, widen));
    List<Entry> written = new ArrayList<>();
    entries.forEach((id, entry) -> written.add(entry));
    for (Entry entry : written) {
      if (entry.key.sort() == key.sort() && !entry.key.isUnlisted()) {
        all = all.put(entry.key, entry.property.merge(property, widen));
      }
    }
    return all;
  }

  private AddressContents put(Key key, Property property) {
    Entry old = entries.get(key.id());
    return old != null && old.property == property
        ? this
        : with(many, entries.put(key.id(), new Entry(key, property)));
  }

  /** These very contents if the others add nothing. */
  AddressContents merge(AddressContents other, Merge widen) {
    IntTrie<Entry> merged =
        entries.merge(
            other.entries,
            (id, left, right) -> {
              Key key = Objects.requireNonNull(left == null ? right : left).key;
              Property mine = left == null ? fallback(key, widen) : left.property;
              Property both =
                  mine.merge(right == null ? other.fallback(key, widen) : right.property, widen);
              if (left != null && both == left.property) {
                return left;
              }
              return right != null && both == right.property ? right : new Entry(key, both);
            });
    boolean nowMany = many || other.many;
    AddressContents result = with(nowMany, merged);
    return result != this && merged == other.entries && nowMany == other.many ? other : result;
  }

  private Property fallback(Key key, Merge join) {
    return key.isUnlisted() ? Property.NONE : unwritten(key, join);
  }

  /** With the things that the others stand for living here too. */
  AddressContents plus(AddressContents other, Merge widen) {
    AddressContents merged = merge(other, widen);
    return merged.with(true, merged.entries);
  }

  /** Passes on every address that it points to. */
  void forEachReference(Consumer<Address> action) {
    address.environment().forEach(action);
    // What the library holds at first is permanent, and would be slow to load.
    for (Key key : address.isPermanent() ? List.<Key>of() : address.initialKeys()) {
      if (entries.get(key.id()) == null) {
        references(address.initial(key).value(), action);
      }
    }
    entries.forEach(
        (id, entry) -> {
          references(entry.property.value(), action);
          references(entry.property.getters(), action);
          references(entry.property.setters(), action);
          if (entry.key.symbol() != null) {
            action.accept(entry.key.symbol());
          }
        });
  }

  static void references(Value value, Consumer<Address> action) {
    for (Address target : value.objects().union(value.symbols()).all()) {
      action.accept(target);
    }
  }

  /** A hash of all but numbers, strings and computed keys, of which there are no end. */
  long shape() {
    long hash =
        entries.hash(
            entry ->
                entry.key.isSpelled() ? mix(entry.property.shape() * 8191 + entry.key.id()) : 0);
    return mix(hash + 2L * address.id() + (many ? 2 : 1) * 0x9E3779B97F4A7C15L);
  }

  static long mix(long bits) {
    long mixed = (bits ^ (bits >>> 31)) * 0xBF58476D1CE4E5B9L;
    return (mixed ^ (mixed >>> 29)) * 0x94D049BB133111EBL;
  }
}
