package org.yoctocfa.cli.internal.text;

import org.yoctocfa.cli.internal.shell.Style;

/** Makes a user's text stay text in each format. */
public final class Quote {
  private Quote() {}

  /** A string of DOT. Graphviz reads backslashes and entities in a label. */
  public static String dot(String text) {
    String escaped = Style.inert(text).replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("&", "&amp;").replace("\n", "\\n") + '"';
  }

  /** Text or an attribute's value in HTML. */
  public static String html(String text) {
    String escaped = Style.inert(text).replace("&", "&amp;").replace("<", "&lt;");
    return escaped.replace(">", "&gt;").replace("\"", "&quot;").replace("'", "&#39;");
  }

  /** A field of CSV. An apostrophe keeps a spreadsheet from taking it for a formula. */
  public static String csv(String text) {
    String field = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    boolean isPlain = field.chars().noneMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
    return isPlain ? field : '"' + field.replace("\"", "\"\"") + '"';
  }

  /** One word for a POSIX shell. */
  public static String shell(String text) {
    boolean isPlain =
        text.chars().allMatch(c -> Character.isLetterOrDigit(c) || "-_./:=".indexOf(c) >= 0);
    return isPlain ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
