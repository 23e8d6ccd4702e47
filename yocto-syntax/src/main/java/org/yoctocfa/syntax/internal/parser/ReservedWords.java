package org.yoctocfa.syntax.internal.parser;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.tree.Expression;

/** Which words may be variables and labels in a stretch of code. */
record ReservedWords(boolean strict, boolean reservesYield, Await await) {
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

  /** What makes {@code await} a reserved word, if anything does. */
  enum Await {
    FREE(""),
    IN_ASYNC("an async function"),
    IN_STATIC_BLOCK("a static block"),
    IN_MODULE("an ES module");

    private final String where;

    Await(String where) {
      this.where = where;
    }
  }

  ReservedWords withStrict(boolean isStrict) {
    return new ReservedWords(isStrict, reservesYield, await);
  }

  /**
   * The rules for code that lies inside this, and has a {@code yield} and an {@code await} of its
   * own.
   */
  ReservedWords inside(boolean isStrict, boolean isGenerator, Await own) {
    return new ReservedWords(isStrict, isGenerator, await == Await.IN_MODULE ? await : own);
  }

  ReservedWords inside(Expression.Function function) {
    return inside(
        function.strict(),
        function.isGenerator(),
        function.isAsync()
            ? Await.IN_ASYNC
            : function.form() == Expression.Function.Form.STATIC_BLOCK
                ? Await.IN_STATIC_BLOCK
                : Await.FREE);
  }

  /** An arrow's parameters are under its own rules and under those around it. */
  ReservedWords inParametersOf(Expression.Function function) {
    if (function.form() != Expression.Function.Form.ARROW) {
      return inside(function);
    }
    return inside(function.strict(), reservesYield, function.isAsync() ? Await.IN_ASYNC : await);
  }

  void checkUse(String name, Place place) {
    // A keyword gets here when it is written with an escape.
    if (Token.ofWord(name) != Token.NAME) {
      throw reserved(name, place);
    } else if (strict && RESERVED_IF_STRICT.contains(name)) {
      throw Errors.at(place, "'" + name + "' is a reserved word in strict mode");
    } else if (reservesYield && name.equals("yield")) {
      throw Errors.at(place, "'yield' is a reserved word in a generator");
    } else if (await != Await.FREE && name.equals("await")) {
      throw Errors.at(place, "'await' is a reserved word in " + await.where);
    }
  }

  /** Checks a name that is declared or assigned. */
  void checkTarget(Expression.@Nullable Identifier target) {
    if (target == null) {
      return;
    }
    String name = target.name();
    checkUse(name, target.place());
    if (strict && (name.equals("eval") || name.equals("arguments"))) {
      throw Errors.at(
          target.place(), "'" + name + "' cannot be declared or assigned in strict mode");
    }
  }

  static SourceException reserved(String name, Place place) {
    return Errors.at(place, "'" + name + "' is a reserved word");
  }

  static SourceException redeclared(String name, Place place) {
    return Errors.at(place, "Identifier '" + name + "' has already been declared");
  }
}
