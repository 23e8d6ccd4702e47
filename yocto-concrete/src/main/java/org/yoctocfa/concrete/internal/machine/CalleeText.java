package org.yoctocfa.concrete.internal.machine;

import org.yoctocfa.syntax.internal.core.Instruction;

/** Names the callee of a failed call as Node does: by its text, the arguments of calls left out. */
final class CalleeText {
  private static final String ARGUMENTS = "(...)";
  private static final String UNNAMED = "(intermediate value)";

  private CalleeText() {}

  static String of(Instruction.Call call) {
    return withoutArguments(outline(call.site().place().text()));
  }

  static String of(Instruction.Construct construct) {
    String text = construct.site().place().text();
    return withoutArguments(outline(text.startsWith("new") ? text.substring(3) : text));
  }

  private static String withoutArguments(String outline) {
    String callee = withoutSuffix(withoutSuffix(outline, ARGUMENTS), "?.");
    return callee.isEmpty() ? UNNAMED : callee;
  }

  private static String withoutSuffix(String text, String suffix) {
    return text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text;
  }

  /** The text without blanks and comments, and without what stands in parentheses or braces. */
  private static String outline(String text) {
    StringBuilder outline = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int end = endOfPiece(text, at);
      if (c == '(' && outline.length() == 0) {
        outline.append(group(text.substring(at + 1, Math.max(at + 1, end - 1))));
      } else if (c == '(' || c == '{') {
        outline.append(c == '(' ? ARGUMENTS : UNNAMED);
      } else if (c == '\'' && end - at >= 2) {
        outline.append('"').append(text, at + 1, end - 1).append('"');
      } else if (!Primitives.isWhitespace(c) && !(c == '/' && end > at + 1)) {
        outline.append(text, at, end);
      } else if (outline.length() == "new".length() && outline.indexOf("new") == 0) {
        outline.append(' ');
      }
      at = end;
    }
    return outline.toString();
  }

  /** A plain expression in parentheses, such as the {@code (0, o.f)} that compilers write. */
  private static String group(String inner) {
    if (inner.contains("(") || inner.contains("{") || inner.contains("=>")) {
      return UNNAMED;
    }
    String text = outline(inner);
    return text.contains(",") ? "(" + text.replace(",", " , ") + ")" : parenthesized(text);
  }

  private static String parenthesized(String text) {
    return text.matches("[\\w$.]*") ? text : "(" + text + ")";
  }

  /** Where the group, string, comment or single character that starts at an index ends. */
  private static int endOfPiece(String text, int start) {
    int depth = 0;
    int at = start;
    do {
      char c = text.charAt(at);
      if (c == '(' || c == '{') {
        depth++;
      } else if (c == ')' || c == '}') {
        depth--;
      }
      at = Math.min(endOfToken(text, at), text.length());
    } while (depth > 0 && at < text.length());
    return at;
  }

  private static int endOfToken(String text, int start) {
    char c = text.charAt(start);
    if (text.startsWith("//", start) || text.startsWith("/*", start)) {
      String closer = text.charAt(start + 1) == '/' ? "\n" : "*/";
      int end = text.indexOf(closer, start + 2);
      return end < 0 ? text.length() : end + closer.length();
    } else if (c == '"' || c == '\'' || c == '`') {
      int at = start + 1;
      while (at < text.length() && text.charAt(at) != c) {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      return at + 1;
    }
    return start + (c == '\\' ? 2 : 1);
  }
}
