package org.yoctocfa.cli;

import java.util.List;
import org.yoctocfa.cli.internal.text.Json;

/** Text that some format would take for its own. */
public final class Awkward {
  public static final List<String> NAMES =
      List.of(
          "</script><img src=x onerror=alert(1)>",
          "<!--<script>",
          "say \"hi\", 'you'",
          "back\\N\\",
          "=1+1",
          "&amp; é 😀");

  private Awkward() {}

  /** A program that makes and calls a function with each name, and holds each as a string. */
  public static String program() {
    StringBuilder program = new StringBuilder();
    for (int i = 0; i < NAMES.size(); i++) {
      String name = Json.line(NAMES.get(i));
      program.append(
          "const text%d = %s, f%d = { %s() {} }[text%d]; f%d();\n"
              .formatted(i, name, i, name, i, i));
    }
    return program.toString();
  }
}
