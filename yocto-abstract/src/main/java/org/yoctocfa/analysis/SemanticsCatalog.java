package org.yoctocfa.analysis;

import java.util.List;
import java.util.Optional;
import org.yoctocfa.analysis.internal.ladder.Step3;
import org.yoctocfa.analysis.internal.ladder.Step4;
import org.yoctocfa.concrete.JavaScript;
import org.yoctocfa.concrete.JavaScripty;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.concrete.Yocto;
import org.yoctocfa.concrete.internal.paper.Interpreter;
import org.yoctocfa.concrete.pure.Pure;
import org.yoctocfa.concrete.scopes.Scoping;
import org.yoctocfa.syntax.Language;

/** Every semantics of every language. It stands here because two of them approximate. */
public final class SemanticsCatalog {
  private SemanticsCatalog() {}

  /** The semantics of a language, its default first. */
  public static List<Semantics> of(Language language) {
    return switch (language) {
      case JS -> List.of(JavaScript.MACHINE);
      case YOCTO ->
          List.of(
              Yocto.SUBSTITUTION,
              Yocto.ENVIRONMENT,
              Yocto.STORE,
              Interpreter.ofTerms(
                  language,
                  "finite-addresses",
                  "Step 3: one address for each parameter, holding a set",
                  (term, run) -> new Step3(run.namingAddressesOf(term)).answer(term)),
              Interpreter.ofTerms(
                  language,
                  "fixed-point",
                  "Step 4: Step 3, cached and repeated until nothing grows",
                  (term, run) -> new Step4(run.namingAddressesOf(term)).answer(term)),
              Yocto.DYNAMIC);
      case JAVASCRIPTY -> List.of(JavaScripty.SMALL_STEP, JavaScripty.DYNAMIC);
      case PURE -> Pure.STRATEGIES;
      case SCOPES -> List.of(Scoping.LEXICAL, Scoping.DYNAMIC, Scoping.COPIED);
    };
  }

  /** The semantics of a language that has a name, if there is one. */
  public static Optional<Semantics> find(Language language, String name) {
    return of(language).stream().filter(semantics -> semantics.name().equals(name)).findFirst();
  }
}
