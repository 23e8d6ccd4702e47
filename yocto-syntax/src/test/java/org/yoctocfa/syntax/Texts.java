package org.yoctocfa.syntax;

import static org.junit.jupiter.api.Assertions.assertThrows;

import org.yoctocfa.syntax.internal.parser.Parser;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Short ways from a text to its tree or its error. */
public final class Texts {
  private Texts() {}

  public static Node.Script parse(String text) {
    return Parser.parse(Source.of("test.js", text), Language.JS);
  }

  public static Expression expression(String text) {
    return ((Statement.Evaluate) parse(text).body().get(0)).expression();
  }

  /** {@code LINE:COLUMN reason} of the error in a text. */
  public static String error(String text) {
    SourceException error = assertThrows(SourceException.class, () -> parse(text), text);
    Place place = error.place().orElseThrow();
    return place.line() + ":" + place.column() + " " + error.reason();
  }

  /** All that a tree says, but for its places. */
  public static String shape(Node node) {
    return node.toString().replaceAll("place=test\\.js:\\d+:\\d+", "");
  }
}
