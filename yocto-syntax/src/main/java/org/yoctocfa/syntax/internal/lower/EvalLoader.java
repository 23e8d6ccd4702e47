package org.yoctocfa.syntax.internal.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.core.LoadedCode;
import org.yoctocfa.syntax.internal.parser.Parser;
import org.yoctocfa.syntax.internal.scope.EvalSite;
import org.yoctocfa.syntax.internal.tree.Node;

/** Loads the text of an {@code eval}: a direct one, or without a site one in the global scope. */
record EvalLoader(@Nullable EvalSite site) implements CodeLoader {
  @Override
  public LoadedCode load(Lowering program, List<String> texts) {
    EvalSite where = site == null ? program.globalSite() : site;
    String text = texts.get(0);
    Source source = Evals.source("eval", site == null ? "" : site.place().toString(), text);
    try {
      Node.Script script = Parser.parseEval(source, where.context());
      Body body = Evals.start(program, script, where);
      return Evals.finish(
          body, script, body.statements.completionOf(script.body(), script.place()));
    } catch (SourceException error) {
      return Evals.syntaxError(source, error.reason());
    }
  }
}
