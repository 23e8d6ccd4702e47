package org.yoctocfa.syntax.internal.parser;

import java.util.Set;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.tree.Expression;

/** Which words may be variables and labels. */
final class Names {
  private static final Set<String> RESERVED =
      Set.of(
          "break",
          "case",
          "catch",
          "class",
          "const",
          "continue",
          "debugger",
          "default",
          "delete",
          "do",
          "else",
          "enum",
          "export",
          "extends",
          "false",
          "finally",
          "for",
          "function",
          "if",
          "import",
          "in",
          "instanceof",
          "new",
          "null",
          "return",
          "super",
          "switch",
          "this",
          "throw",
          "true",
          "try",
          "typeof",
          "var",
          "void",
          "while",
          "with");
  private static final Set<String> RESERVED_IF_STRICT =
      Set.of(
          "implements",
          "interface",
          "let",
          "package",
          "private",
          "protected",
          "public",
          "static",
          "yield");

  private Names() {}

  static void checkUse(String name, Place place, boolean strict) {
    if (RESERVED.contains(name)) {
      throw Input.error(place, "'" + name + "' is a reserved word");
    }
    if (strict && RESERVED_IF_STRICT.contains(name)) {
      throw Input.error(place, "'" + name + "' is a reserved word in strict mode");
    }
  }

  /** Checks a name that is declared or assigned. */
  static void checkTarget(Expression.Identifier target, boolean strict) {
    String name = target.name();
    checkUse(name, target.place(), strict);
    if (strict && (name.equals("eval") || name.equals("arguments"))) {
      throw Input.error(
          target.place(), "'" + name + "' cannot be declared or assigned in strict mode");
    }
  }
}
