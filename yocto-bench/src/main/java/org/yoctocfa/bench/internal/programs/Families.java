package org.yoctocfa.bench.internal.programs;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** BenchPrograms that grow with a number. */
public final class Families {
  private Families() {}

  /**
   * The family of Van Horn and Mairson, "Deciding kCFA is complete for EXPTIME". Each of n
   * variables is bound at two call sites and the innermost closure captures them all, so 1-CFA
   * makes 2^n of it. Flat closures make two.
   */
  static String worstCase(int n) {
    StringBuilder text = new StringBuilder("console.log(\n");
    for (int i = 1; i <= n; i++) {
      text.append("((f#) => (f#(true), f#(false)))((x#) =>\n".replace("#", String.valueOf(i)));
    }
    text.append("((z) => z(%s))((%s) => y1)\n".formatted(names("x", n), names("y", n)));
    return text + ")".repeat(n) + ");\n";
  }

  /** Copies of a script, each in a scope of its own. */
  static String copies(int n, String script) {
    return ("(function () {\n" + script + "\n})();\n").repeat(n);
  }

  /** A λ-term that applies the identity 2^n times, by way of Church numerals. */
  public static String powerOfTwo(int n) {
    String exponent = "g => y => " + "g(".repeat(n) + "y" + ")".repeat(n);
    return "(" + exponent + ")(f => x => f(f(x)))(a => a)(b => b)";
  }

  private static String names(String prefix, int n) {
    return IntStream.rangeClosed(1, n).mapToObj(i -> prefix + i).collect(Collectors.joining(", "));
  }
}
