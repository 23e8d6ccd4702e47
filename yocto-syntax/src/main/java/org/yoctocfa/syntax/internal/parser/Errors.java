package org.yoctocfa.syntax.internal.parser;

import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.tree.Node;

/** Makes syntax errors. */
final class Errors {
  private static final String ONLY_IN_MODULE = "' is only allowed in an ES module";
  private static final String MISPLACED_AWAIT =
      "'await' is only allowed in an async function or at the top of an ES module";

  private Errors() {}

  static SourceException at(Place place, String reason) {
    return new SourceException(place, "SyntaxError: " + reason);
  }

  static void refuseIf(boolean wrong, Node node, String reason) {
    if (wrong) {
      throw at(node.place(), reason);
    }
  }

  static SourceException onlyInModule(Place place, String syntax) {
    return at(place, "'" + syntax + ONLY_IN_MODULE);
  }

  static SourceException misplacedAwait(Place place) {
    return at(place, MISPLACED_AWAIT);
  }

  /** Which error to report of a text that is neither kind of module. */
  static SourceException moreTelling(SourceException asCommonJs, SourceException asModule) {
    boolean awaitWasRight =
        asCommonJs.reason().contains(MISPLACED_AWAIT)
            && asModule.place().orElseThrow().start() > asCommonJs.place().orElseThrow().start();
    return awaitWasRight || showsModule(asCommonJs) ? asModule : asCommonJs;
  }

  /** Whether an error shows that the text is meant as an ES module. */
  private static boolean showsModule(SourceException error) {
    return error.reason().contains(ONLY_IN_MODULE);
  }
}
