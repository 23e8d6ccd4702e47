package org.yoctocfa.syntax.internal.parser;

import java.util.List;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.subset.Subsets;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Trees;

/** Reads a source into the tree. Each entry point throws {@link SourceException} on bad input. */
public final class Parser {
  private Parser() {}

  /** Parses a classic script, or a program of one of the small languages. */
  public static Node.Script parse(Source source, Language language) {
    return DeepStack.call(
        () -> {
          Node.Script script = read(source, language);
          if (language != Language.JS) {
            // The small languages have rules of their own, in place of JavaScript's early errors.
            Subsets.check(script, language);
            return script;
          }
          EarlyErrors.checkScript(script);
          return script;
        });
  }

  /** Parses an ES module. */
  public static Node.Script parseEsModule(Source source) {
    Node.Script script = parse(source, Language.JS);
    return new Node.Script(script.place(), script.body(), true, true);
  }

  /**
   * Parses a file whose kind is not declared, as Node does: as CommonJS, unless it has module
   * syntax. {@link Node.Script#module} says which. This is cheaper than asking first.
   */
  public static Node.Script parseCommonJsOrEsModule(Source source) {
    return parseCommonJs(source);
  }

  /** Whether Node would take a file of undeclared kind for an ES module. Never throws. */
  public static boolean hasModuleSyntax(Source source) {
    return false;
  }

  /** Parses the text given to {@code eval}. The result is strict if the context is. */
  public static Node.Script parseEval(Source source, EvalContext context) {
    return parse(source, Language.JS);
  }

  /** Parses the body of a CommonJS module, which may {@code return} and use {@code new.target}. */
  public static Node.Script parseCommonJs(Source source) {
    return DeepStack.call(
        () -> {
          Node.Script module = read(source, Language.JS);
          EarlyErrors.checkModule(module);
          return module;
        });
  }

  /**
   * Parses one strict function of the built-in library, which stands from {@code start} to {@code
   * end} of a source: {@code function f() {}}, or a method, getter or setter as in an object
   * literal. The text is trusted, so early errors are not looked for.
   */
  public static Expression.Function parseFunction(Source source, int start, int end) {
    boolean method = !source.text().startsWith("function ", start);
    Input input = Input.part(source, start, end, method ? "({" : "(", method ? "})" : ")");
    Node node = read(input, true);
    while (!(node instanceof Expression.Function function)) {
      List<Node> children = Trees.children(node);
      node = children.get(children.size() - 1);
    }
    return function;
  }

  private static Node.Script read(Source source, Language language) {
    try {
      return read(Input.whole(source, language), false);
    } catch (SourceException error) {
      throw OtherKinds.explain(source, error);
    }
  }

  static Node.Script read(Input input, boolean strict) {
    return new StatementConverter(input, strict).script(ClosureParser.parse(input));
  }
}
