package org.yoctocfa.concrete;

import org.yoctocfa.concrete.internal.ladder.DynamicStep1;
import org.yoctocfa.concrete.internal.ladder.Step0;
import org.yoctocfa.concrete.internal.ladder.Step1;
import org.yoctocfa.concrete.internal.ladder.Step2;
import org.yoctocfa.concrete.internal.paper.Interpreter;
import org.yoctocfa.syntax.Language;

/**
 * The concrete interpreters of Facchinetti's "Yocto-CFA: A Program Analyzer That You Can
 * Understand". Steps 3 and 4 approximate, and are among the analysis module's semantics.
 */
public final class Yocto {
  /** Step 0. Its value is a function. */
  public static final Semantics SUBSTITUTION =
      Interpreter.ofTerms(
          Language.YOCTO,
          "substitution",
          "Step 0: a call substitutes its argument",
          (term, run) -> new Step0(run).answer(term));

  /** Step 1. Its value is a closure, as JSON. */
  public static final Semantics ENVIRONMENT =
      Interpreter.ofTerms(
          Language.YOCTO,
          "environment",
          "Step 1: closures over environments",
          (term, run) -> new Step1(run).answer(term));

  /** Step 2. Its value is a closure and the store, as JSON. */
  public static final Semantics STORE =
      Interpreter.ofTerms(
          Language.YOCTO,
          "store",
          "Step 2: environments of addresses, and a store",
          (term, run) -> new Step2(run).answer(term));

  /** Step 1, but that a body runs in its caller's environment. */
  public static final Semantics DYNAMIC =
      Interpreter.ofTerms(
          Language.YOCTO,
          "dynamic",
          "Step 1 with the caller's environment: dynamic scoping",
          (term, run) -> new DynamicStep1(run).answer(term));

  private Yocto() {}
}
