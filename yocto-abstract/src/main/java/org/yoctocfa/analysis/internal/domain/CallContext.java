package org.yoctocfa.analysis.internal.domain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Context;
import org.yoctocfa.syntax.internal.core.Site;

/**
 * The context that code runs in. A user's function has only the policy's. A built-in also has the
 * user's call that it works for, so that each call gets a copy of it. Interned, so compared by
 * identity.
 */
public final class CallContext {
  public static final CallContext INITIAL = new CallContext(Context.EMPTY, null, null, null, false);

  /** Where built-ins are analyzed once for all calls that are too vague to deserve a copy. */
  public static final CallContext SHARED =
      new CallContext(new Context(List.of()), null, null, null, false);

  private final Context user;
  private final @Nullable Site origin;
  private final @Nullable CallContext outermost;

  private final @Nullable Site lastSite;
  private final boolean exact;

  private CallContext(
      Context user,
      @Nullable Site origin,
      @Nullable CallContext outermost,
      @Nullable Site lastSite,
      boolean exact) {
    this.lastSite = lastSite;
    this.exact = exact;
    this.user = user;
    this.origin = origin;
    this.outermost = outermost;
  }

  public Context user() {
    return user;
  }

  /**
   * The user's instruction that a built-in works for; null in user code, and if it works for many.
   */
  public @Nullable Site origin() {
    return origin;
  }

  /**
   * Whether no run executes an instruction twice in it, so that all it allocates are singletons.
   */
  public boolean isExact() {
    return exact;
  }

  /** A context that differs from all others, but that a policy and a report take for this one. */
  public CallContext copy() {
    return new CallContext(user, origin, null, null, false);
  }

  /** As {@link #copy}, for one pass over some code. */
  public CallContext exactCopy(@Nullable Site worksFor) {
    return new CallContext(user, worksFor, null, null, true);
  }

  /** Whether it is one of those in which built-ins work for an object, and for no one call. */
  public boolean isForObject() {
    return origin == null && lastSite != null;
  }

  /**
   * For a built-in that others have led to, the context of the first of them. Otherwise this one.
   */
  public CallContext outermost() {
    return outermost == null ? this : outermost;
  }

  public boolean isShared() {
    return user == SHARED.user;
  }

  /** The contexts of one analysis. */
  public static final class Table {
    private final Map<List<Object>, CallContext> users = new HashMap<>();
    private final Map<List<Object>, CallContext> builtIns = new HashMap<>();
    private final Map<List<Object>, CallContext> heaps = new HashMap<>();

    public CallContext of(Context user) {
      return user.elements().isEmpty()
          ? INITIAL
          : users.computeIfAbsent(
              user.elements(), unused -> new CallContext(user, null, null, null, false));
    }

    /** The context itself, unless code may run only once in it. */
    public CallContext repeatable(CallContext context) {
      return context.exact
          ? builtIns.computeIfAbsent(List.of(context), unused -> context.copy())
          : context;
    }

    /** For objects that a policy has given another context than that of their code. */
    public CallContext forHeap(CallContext code, Context chosen) {
      CallContext plain = of(chosen);
      return code.origin == null
          ? plain
          : heaps.computeIfAbsent(
              Arrays.asList(plain, code.origin, code.lastSite),
              unused -> new CallContext(plain.user, code.origin, null, code.lastSite, false));
    }

    /** For a built-in that user code calls at a site. */
    public CallContext fromUser(CallContext caller, Site site) {
      return builtIns.computeIfAbsent(
          List.of(caller, site), unused -> new CallContext(caller.user, site, null, null, false));
    }

    /**
     * For a built-in that works for the objects made at a site in a context, and for no one call.
     */
    public CallContext forObject(@Nullable Site site, CallContext made) {
      return site == null
          ? SHARED
          : builtIns.computeIfAbsent(
              Arrays.asList(site, of(made.user), made.origin, made.lastSite),
              unused -> new CallContext(of(made.user).user, null, null, site, false));
    }

    /** For a built-in that another calls: of the sites inside the library, only the last counts. */
    public CallContext fromBuiltIn(CallContext caller, Site site) {
      if (caller.isShared()) {
        return SHARED;
      }
      CallContext first = caller.outermost();
      return builtIns.computeIfAbsent(
          List.of(first, site),
          unused -> new CallContext(first.user, first.origin, first, site, false));
    }
  }
}
