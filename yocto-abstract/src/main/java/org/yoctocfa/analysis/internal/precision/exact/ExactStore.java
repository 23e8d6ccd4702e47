package org.yoctocfa.analysis.internal.precision.exact;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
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

  /** Adds what another path's store holds, which is not to be used again. */
  void join(ExactStore other) {
    for (int at = 0; at < Math.max(pages.length, other.pages.length); at++) {
      Page theirs = at < other.pages.length ? other.pages[at] : null;
      Page ours = at < pages.length ? pages[at] : null;
      for (int i = 0; ours != theirs && i <= MASK; i++) {
        join(ours == null ? null : ours.objects[i], theirs == null ? null : theirs.objects[i]);
      }
    }
  }

  /** What only one path has allocated is as that path left it. */
  private void join(@Nullable ExactObject ours, @Nullable ExactObject theirs) {
    if (ours == theirs) {
      return;
    }
    Address address = Objects.requireNonNull(ours == null ? theirs : ours).address;
    if ((ours != null && theirs != null) || address.isPermanent()) {
      owned(address).join(theirs == null ? untouched(address) : theirs, join);
    } else if (theirs != null) {
      put(theirs);
    }
  }
}
