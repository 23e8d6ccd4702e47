package org.yoctocfa.syntax;

import java.util.List;
import java.util.Random;

/** Random scripts that use all the syntax, with every operand in parentheses. */
public final class Scripts {
  private static final List<String> ATOMS =
      List.of(
          "a",
          "b",
          "let",
          "async",
          "of",
          "this",
          "null",
          "true",
          "0",
          "1.5",
          "1e21",
          "''",
          "'use strict'",
          "'\\n\"\\u2028\\ud800'",
          "/[/]/g",
          "`$\\{\\``",
          "{}",
          "[]");
  private static final List<String> OPERATORS =
      List.of(
          "+",
          "-",
          "*",
          "/",
          "**",
          "<<",
          "<",
          "in",
          "instanceof",
          "===",
          "&",
          "^",
          "|",
          "&&",
          "||",
          "??",
          ",");
  private static final List<String> EXPRESSIONS =
      List.of(
          "-§E",
          "+§E",
          "!§E",
          "typeof §E",
          "--a",
          "§E.p++",
          "§E ? §E : §E",
          "a = §E",
          "§E[§E] ??= §E",
          "[§P, , ...a] = §E",
          "{p: §P, [§E]: a = §E, ...b} = §E",
          "§E(§E, ...§E)",
          "§E()",
          "§E.p",
          "§E[§E]",
          "§E?.p.q",
          "§E?.[§E]",
          "§E?.(§E)",
          "new §E",
          "new §E(§E)",
          "[§E, , ...§E, ,]",
          "{a, 'b c': §E, 1: §E, [§E]: §E, ...§E}",
          "{get p() { §S }, set p(§P) {}, m() { return super.p; }}",
          "`a${§E}b${§E}`",
          "a => §E",
          "(§P, ...c) => { §S }",
          "function (§P) { return §E; }",
          "function f() { new.target; §S }",
          "class extends §E { static get; get; static { §S } [§E] = §E; constructor() { super(); }"
              + " static m() { §S } }");
  private static final List<String> PATTERNS =
      List.of("a", "[a = §E, , ]", "{a, p: [b]}", "{a = §E, ...b}", "[...[a]]");
  private static final List<String> STATEMENTS =
      List.of(
          "§E;",
          "§E;",
          "§E;",
          ";",
          "debugger;",
          "{ §S §S }",
          "var §P = §E, c;",
          "{ let §P = §E; }",
          "{ const c = §E; function f() {} class C {} }",
          "if (§E) §S",
          "if (§E) §S else §S",
          "while (§E) §S",
          "do §S while (§E);",
          "for (§E; §E; §E) §S",
          "for (var c = §E; ; ) { continue; }",
          "for (const §P of §E) §S",
          "for (§E.p in §E) §S",
          "for (§E.p of §E) §S",
          "l: for (;;) { §S break l; }",
          "switch (§E) { case §E: §S break; default: §S }",
          "throw §E;",
          "try { §S } catch (§P) { §S }",
          "try {} catch {} finally { §S }");

  private Scripts() {}

  /** Some are refused, for a name that is declared twice or reserved where it stands. */
  public static String next(Random random) {
    return expand("§S §S", 4, random);
  }

  private static String expand(String template, int depth, Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      if (template.charAt(i) != '§') {
        text.append(template.charAt(i));
        continue;
      }
      boolean leaf = depth <= 0 || random.nextInt(6) == 0;
      String next =
          switch (template.charAt(++i)) {
            case 'E' ->
                "("
                    + (leaf
                        ? pick(ATOMS, random)
                        : random.nextInt(3) == 0
                            ? "§E " + pick(OPERATORS, random) + " §E"
                            : pick(EXPRESSIONS, random))
                    + ")";
            case 'P' -> leaf ? "a" : pick(PATTERNS, random);
            default -> leaf ? "§E;" : pick(STATEMENTS, random);
          };
      text.append(expand(next, depth - 1, random));
    }
    return text.toString();
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
