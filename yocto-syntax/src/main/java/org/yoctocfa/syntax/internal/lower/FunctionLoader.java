package org.yoctocfa.syntax.internal.lower;

import java.util.List;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.core.LoadedCode;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.parser.EvalContext;
import org.yoctocfa.syntax.internal.parser.Parser;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;

/**
 * Loads code that makes a function, in the global scope, from the texts of its parameters and body.
 *
 * @param keyword what its text starts with, such as {@code async function}
 */
record FunctionLoader(String keyword) implements CodeLoader {
  @Override
  public LoadedCode load(Lowering program, List<String> texts) {
    String head = "(" + keyword + " anonymous(" + texts.get(0) + "\n) ";
    String text = head + "{\n" + texts.get(1) + "\n})";
    Source source = Evals.source("Function", "", text);
    try {
      // Neither text may end what the other has begun, as a comment or a bracket could.
      Node.Script parsed = Parser.parseEval(source, EvalContext.GLOBAL);
      if (!(parsed.body().get(0) instanceof Statement.Evaluate only
          && only.expression() instanceof Expression.Function named
          && named.body().place().start() == head.length()
          && named.place().end() == text.length() - 1)) {
        return Evals.syntaxError(source, "Arg string terminates parameters early");
      }
      Expression.Function function =
          new Expression.Function(
              named.place(),
              named.form(),
              null,
              named.parameters(),
              named.rest(),
              named.body(),
              named.strict(),
              named.isAsync(),
              named.isGenerator());
      Node.Script script =
          new Node.Script(
              parsed.place(), List.of(new Statement.Evaluate(only.place(), function)), false);
      Body body = Evals.start(program, script, program.globalSite());
      return Evals.finish(
          body, script, Functions.closure(body, function, new Constant("anonymous"), null));
    } catch (SourceException error) {
      return Evals.syntaxError(source, error.reason());
    }
  }
}
