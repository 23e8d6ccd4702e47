package org.yoctocfa.analysis;

import java.util.List;
import java.util.Optional;
import org.yoctocfa.syntax.Place;

/**
 * Decides which calls and objects are analyzed apart. Every policy is sound; one that makes
 * finitely many contexts also ends. Calls of built-ins are never put to it.
 */
public interface ContextPolicy extends Part {
  /** The context in which the callee starts. */
  Context onCall(Context caller, Call call);

  /**
   * The context in which the caller goes on.
   *
   * @param callee the callee's context as it leaves
   * @param exit the return statement, the function's end, or for an exception the whole function
   */
  default Context onReturn(Context caller, Context callee, Place exit) {
    return caller;
  }

  /**
   * The context that tells an object apart from others of the same site: by default, that of the
   * code which makes it. Functions and variables always keep that one, and what {@code
   * exact-loading} runs exactly is not put to the policy.
   *
   * @param site the literal or {@code new}; for what a built-in makes, the call that led to it
   */
  default Context onAllocate(Context context, Place site) {
    return context;
  }

  /** Whether a call with several receivers is put to this policy once for each of them. */
  default boolean splitsReceivers() {
    return false;
  }

  /** A call that is about to be analyzed. Not for implementing. */
  interface Call {
    /** The call in the user's text; for a callback, the call of the built-in. */
    Place site();

    /** The function that is called. */
    Place callee();

    /** The receiver, if it is one abstract object: see {@link #splitsReceivers}. */
    Optional<Allocation> receiver();

    /**
     * The arguments, kept finite so that they can stand in a context: types, allocation sites, and
     * the constants that the program spells out.
     */
    List<Object> arguments();
  }

  /**
   * Where an abstract object was made.
   *
   * @param site a place, or the name of a built-in
   */
  record Allocation(Object site, Context context) {}
}
