package org.yoctocfa.syntax.internal.lower;

import java.util.List;
import org.yoctocfa.syntax.internal.core.LoadedCode;
import org.yoctocfa.syntax.internal.scope.EvalSite;

/** Loads a function that does what unknown code could do to the variables of the entry's script. */
record AnyGlobalCode() implements CodeLoader {
  @Override
  public LoadedCode load(Lowering program, List<String> texts) {
    EvalSite site = program.globalSite();
    Body body = new Body(new Unit(program.entryScopes(), false, false), site.anyCode(), List.of());
    return new LoadedCode(Evals.anyCode(body, site), List.of());
  }
}
