package org.yoctocfa.analysis.internal.testing.check;

import java.util.List;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.modules.Request;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Trees;

/** Frees an entry file from its folder, so that a shrunk copy finds the same modules. */
final class Requires {
  private Requires() {}

  /** The entry's tree, with each required file named by its absolute path. */
  static Node.Script anchored(Program program) {
    ModuleFile entry = ParsedProgram.of(program).files().get(0);
    return (Node.Script) anchor(entry.tree(), entry);
  }

  private static Node anchor(Node node, ModuleFile entry) {
    if (node instanceof Expression.Call call
        && call.callee() instanceof Expression.Identifier callee
        && callee.name().equals("require")
        && call.arguments().size() == 1
        && call.arguments().get(0) instanceof Expression.Literal specifier
        && entry.requests().get(Request.require(String.valueOf(specifier.value())))
            instanceof ModuleFile file) {
      String path = file.source().path().orElseThrow().toAbsolutePath().toString();
      Expression absolute = new Expression.Literal(specifier.place(), path);
      return new Expression.Call(call.place(), callee, List.of(absolute), call.optional());
    }
    return Trees.map(node, child -> anchor(child, entry));
  }
}
