package org.yoctocfa.analysis.internal.precision.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Merge;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.solver.global.InitialStore;

/**
 * The store of one path. It changes in place, since most steps have one outcome. After a {@link
 * #fork}, both stores copy a page or an object before they first change it.
 */
final class ExactStore implements InitialStore {
  private static final int BITS = 7;
  private static final int MASK = (1 << BITS) - 1;

  private record Page(Object owner, @Nullable ExactObject[] objects) {}

  private final Merge join;
  private @Nullable Page[] pages;
  private Object token = new Object();

  ExactStore(Merge join) {
    this(join, new Page[1]);
  }

  private ExactStore(Merge join, @Nullable Page[] pages) {
    this.join = join;
    this.pages = pages;
  }

  ExactStore fork() {
    token = new Object();
    return new ExactStore(join, pages.clone());
  }

  private @Nullable ExactObject find(int id) {
    Page page = id >> BITS < pages.length ? pages[id >> BITS] : null;
    return page == null ? null : page.objects[id & MASK];
  }

  private ExactObject put(ExactObject object) {
    int at = object.address.id() >> BITS;
    if (at >= pages.length) {
      pages = Arrays.copyOf(pages, at + 1 + at / 4);
    }
    Page page = pages[at];
    if (page == null || page.owner != token) {
      page = new Page(token, page == null ? new ExactObject[MASK + 1] : page.objects.clone());
      pages[at] = page;
    }
    page.objects[object.address.id() & MASK] = object;
    return object;
  }

  private ExactObject untouched(Address address) {
    return new ExactObject(address, token, !address.isSingleton());
  }

  private ExactObject held(Address address) {
    ExactObject object = find(address.id());
    return object == null ? put(untouched(address)) : object;
  }

  private ExactObject owned(Address address) {
    ExactObject object = held(address);
    return object.owner == token ? object : put(object.copy(token));
  }

  boolean has(Address address) {
    return find(address.id()) != null;
  }

  /** If {@code many}, more than one concrete thing may have come to live there. */
  void allocate(Address address, boolean many) {
    if (has(address)) {
      owned(address).join(untouched(address), join);
      owned(address).many = true;
    } else {
      put(new ExactObject(address, token, many));
    }
  }

  boolean isExact(Address address) {
    ExactObject object = find(address.id());
    return object == null ? address.isSingleton() : !object.many;
  }

  @Override
  public Property read(Address address, Key key) {
    ExactObject object = key.isAny() ? held(address) : find(address.id());
    return object == null ? address.initial(key) : object.read(key, join);
  }

  @Override
  public Collection<Key> keys(Address address) {
    ExactObject object = find(address.id());
    return object == null ? address.initialKeys() : object.keys();
  }

  @Nullable List<Key> keysInOrder(Address address) {
    return held(address).keysInOrder(join);
  }

  void write(Address address, Key key, Property property, boolean certain) {
    owned(address).write(key, property, certain, join);
  }

  /**
   * Adds what another path's store holds, which is not to be used again. False if nothing is new.
   */
  boolean join(ExactStore other, Merge merge) {
    boolean grown = false;
    for (int at = 0; at < Math.max(pages.length, other.pages.length); at++) {
      Page theirs = other.page(at);
      Page ours = page(at);
      for (int i = 0; ours != theirs && i <= MASK; i++) {
        grown |=
            join(
                ours == null ? null : ours.objects[i],
                theirs == null ? null : theirs.objects[i],
                merge);
      }
    }
    return grown;
  }

  private @Nullable Page page(int at) {
    return at < pages.length ? pages[at] : null;
  }

  /** The objects that it does not share with a store that it was forked from. */
  List<ExactObject> changedSince(ExactStore earlier) {
    List<ExactObject> changed = new ArrayList<>();
    for (int at = 0; at < pages.length; at++) {
      Page now = pages[at];
      Page then = earlier.page(at);
      for (int i = 0; now != null && now != then && i <= MASK; i++) {
        ExactObject object = now.objects[i];
        if (object != null && (then == null || then.objects[i] != object)) {
          changed.add(object);
        }
      }
    }
    return changed;
  }

  /** Passes on each address that one leads to. */
  void forEachReference(Address address, Consumer<Address> action) {
    ExactObject object = find(address.id());
    (object == null ? untouched(address) : object).forEachReference(join, action);
  }

  /**
   * Rewrites what the {@code kept} addresses hold, and merges each {@code moved} one into its new
   * name.
   */
  void rename(Renaming renaming, Collection<Address> kept, Collection<Address> moved) {
    for (Address address : kept) {
      put(held(address).renamed(renaming, token, join));
    }
    for (Address address : moved) {
      ExactObject renamed = held(address).renamed(renaming, token, join);
      if (has(renamed.address)) {
        owned(renamed.address).join(renamed, join);
      } else {
        put(renamed);
      }
    }
  }

  /** For an address that nothing leads to any more. */
  void remove(Address address) {
    if (has(address)) {
      put(untouched(address));
      Objects.requireNonNull(pages[address.id() >> BITS]).objects[address.id() & MASK] = null;
    }
  }

  /** What only one path has allocated is as that path left it. */
  private boolean join(@Nullable ExactObject ours, @Nullable ExactObject theirs, Merge merge) {
    if (ours == theirs) {
      return false;
    }
    Address address = Objects.requireNonNull(ours == null ? theirs : ours).address;
    if ((ours != null && theirs != null) || address.isPermanent()) {
      return owned(address).join(theirs == null ? untouched(address) : theirs, merge);
    } else if (theirs != null) {
      put(theirs);
    }
    return theirs != null;
  }
}
