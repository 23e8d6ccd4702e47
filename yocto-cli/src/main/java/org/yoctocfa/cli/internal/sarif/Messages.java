package org.yoctocfa.cli.internal.sarif;

import org.yoctocfa.cli.internal.text.Json;
import org.yoctocfa.cli.internal.text.Words;

/** Plain text as a SARIF message. */
final class Messages {
  /** GitHub takes 1,024 characters, and escaping may double each. */
  private static final int LONGEST = 512;

  private Messages() {}

  /** SARIF would read {@code a[0](1)} as a link, and braces as placeholders. */
  static Object message(String whole) {
    String text = Words.clip(whole, LONGEST);
    String unlinked =
        text.contains("](")
            ? text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
            : text;
    return Json.object("text", unlinked.replace("{", "{{").replace("}", "}}"));
  }
}
