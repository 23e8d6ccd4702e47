package org.yoctocfa.syntax.internal.parser;

import java.util.Objects;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.subset.Subsets;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;

/** Reads a source into the tree. Each entry point throws {@link SourceException} on bad input. */
public final class Parser {
  private enum Goal {
    SCRIPT,
    COMMON_JS,
    ES_MODULE
  }

  private Parser() {}

  /** Parses a classic script, or a program of one of the small languages. */
  public static Node.Script parse(Source source, Language language) {
    return read(source, language, Goal.SCRIPT, EvalContext.GLOBAL);
  }

  /** Parses an ES module. */
  public static Node.Script parseEsModule(Source source) {
    return read(source, Language.JS, Goal.ES_MODULE, EvalContext.GLOBAL);
  }

  /** Parses the body of a CommonJS module, which may {@code return} and use {@code new.target}. */
  public static Node.Script parseCommonJs(Source source) {
    return read(source, Language.JS, Goal.COMMON_JS, EvalContext.GLOBAL);
  }

  /** Parses the text given to {@code eval}. The result is strict if the context is. */
  public static Node.Script parseEval(Source source, EvalContext context) {
    return read(source, Language.JS, Goal.SCRIPT, context);
  }

  /**
   * Parses a file whose kind is not declared, as Node does: as CommonJS, unless it has module
   * syntax. {@link Node.Script#module} says which.
   */
  public static Node.Script parseCommonJsOrEsModule(Source source) {
    try {
      return parseCommonJs(source);
    } catch (SourceException error) {
      try {
        return parseEsModule(source);
      } catch (SourceException asModule) {
        throw Errors.moreTelling(error, asModule);
      }
    }
  }

  /**
   * Parses one strict function of the built-in library, which stands from {@code start} to {@code
   * end} of a source: {@code function f() {}}, or a method, getter or setter as in an object
   * literal. The text is trusted, so early errors are not looked for.
   */
  public static Expression.Function parseFunction(Source source, int start, int end) {
    Reading reading = new Reading(source, start, end, false, true);
    return reading.tokens.at(Token.FUNCTION) || reading.functions.atAsyncFunction()
        ? reading.functions.function(false)
        : (Expression.Function)
            Objects.requireNonNull(reading.members.member(start, false, false).value());
  }

  private static Node.Script read(
      Source source, Language language, Goal goal, EvalContext context) {
    return DeepStack.call(
        () -> {
          Node.Script script = grammatical(source, goal == Goal.ES_MODULE, context.strict());
          if (language != Language.JS) {
            // The small languages have rules of their own, in place of JavaScript's early errors.
            Subsets.check(script, language);
          } else if (goal == Goal.COMMON_JS) {
            EarlyErrors.checkCommonJs(script);
          } else {
            EarlyErrors.check(script, context);
          }
          return script;
        });
  }

  private static Node.Script grammatical(Source source, boolean module, boolean strict) {
    try {
      return Reading.script(source, module, strict || module);
    } catch (SourceException error) {
      throw OtherKinds.explain(source, error);
    }
  }
}
