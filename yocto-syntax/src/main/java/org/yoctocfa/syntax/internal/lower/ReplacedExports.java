package org.yoctocfa.syntax.internal.lower;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.modules.Mentions;
import org.yoctocfa.syntax.internal.modules.ModuleEntries;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

/** Finds the files that assign {@code module.exports} before any other code can run. */
final class ReplacedExports {
  private ReplacedExports() {}

  /** If so, nothing ever finds the first exports in the module, and an analysis need not either. */
  static boolean atOnce(ModuleFile file) {
    if (file.filename().endsWith(".json")) {
      return true;
    }
    Set<String> declared = new HashSet<>();
    for (Statement statement : file.tree().body()) {
      declared.addAll(ModuleEntries.declaredBy(statement));
    }
    if (declared.contains("module")) {
      return false;
    }
    for (Statement statement : file.tree().body()) {
      if (statement instanceof Statement.Evaluate evaluate
          && evaluate.expression() instanceof Expression.Assignment assignment
          && assignment.operator().equals("=")
          && assignment.target() instanceof Expression.Access target
          && isName(target.object(), "module")
          && "exports".equals(Mentions.constant(target.key().name()))) {
        return isInert(assignment.value(), declared);
      } else if (!isInert(statement, declared)) {
        return false;
      }
    }
    return false;
  }

  /** Whether a node runs no function, and leaves {@code module} alone. It may throw. */
  private static boolean isInert(@Nullable Node node, Set<String> declared) {
    if (node instanceof Identifier name) {
      return declared.contains(name.name());
    } else if (node instanceof Node.Declarator declarator) {
      return declarator.target() instanceof Identifier
          && isInert(declarator.target(), declared)
          && isInert(declarator.initializer(), declared);
    } else if (node instanceof Node.Member member) {
      return member.kind() != Node.Member.Kind.SPREAD
          && member.key() != null
          && !member.key().computed()
          && isInert(member.value(), declared);
    } else if (node instanceof Statement.Evaluate
        || node instanceof Statement.Variables
        || node instanceof Expression.ObjectLiteral
        || node instanceof Expression.ArrayLiteral) {
      for (Node child : Trees.children(node)) {
        if (!isInert(child, declared)) {
          return false;
        }
      }
      return true;
    }
    return node == null
        || node instanceof Statement.FunctionDeclaration
        || node instanceof Statement.Empty
        || node instanceof Expression.Function
        || node instanceof Expression.Literal
        || node instanceof Expression.RegExp;
  }

  private static boolean isName(@Nullable Node node, String name) {
    return node instanceof Identifier identifier && identifier.name().equals(name);
  }
}
