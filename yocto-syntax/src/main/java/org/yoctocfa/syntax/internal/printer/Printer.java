package org.yoctocfa.syntax.internal.printer;

import org.yoctocfa.syntax.internal.Characters;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.tree.Node;

/**
 * Prints a tree as text that parses back to it, with parentheses only where they are needed.
 * λ-terms come out as Prettier prints them: {@code z => (x => x)(x => x)}.
 */
public final class Printer {
  private Printer() {}

  /** The text of a node, with a line for each statement. */
  public static String print(Node node) {
    return print(node, new Layout(true));
  }

  /** The text of a node, all on one line. */
  public static String line(Node node) {
    return print(node, new Layout(false));
  }

  private static String print(Node node, Layout out) {
    DeepStack.run(() -> new StatementPrinter(out).any(node));
    return out.toString();
  }

  /** A string literal for a text, in double quotes. */
  public static String quoted(String text) {
    return '"' + escaped(text, '"') + '"';
  }

  static String escaped(String text, char quote) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      int known = "\b\f\n\r\t\\".indexOf(c);
      if (known >= 0) {
        out.append('\\').append("bfnrt\\".charAt(known));
      } else if (c == quote || (quote == '`' && text.startsWith("${", i))) {
        out.append('\\').appendCodePoint(c);
      } else if (Character.isISOControl(c)
          || Characters.endsLine(c)
          || Character.getType(c) == Character.SURROGATE) {
        out.append(String.format("\\u%04x", c));
      } else {
        out.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return out.toString();
  }
}
